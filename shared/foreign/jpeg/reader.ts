// Baseline, extended and progressive Huffman JPEG (ITU T.81), segment by segment. A part is a scan.
import { formatCount, plural } from '../../units';
import { readAt, startsWith } from '../bytes';
import { ReadError, spending, type Log, type Reader } from '../description';
import { readDefinitions, type Definition } from './code';
import { describeTables, summarise } from './describe';
import { damaged, MOST_BLOCKS, MOST_SCANS } from './limits';
import { PROCESSES, readFrame, refuseOtherProcess, type Colours, type Frame } from './frame';
import { heatOf } from './heat';
import { blockCount, readScan, type Scan } from './scan';
import { ScanReader, type History } from './scan-reader';
import { FileBytes, findMarker, isSigned, MARKER, readSegment, wordAt, type Segment } from './segments';
import { standardTables } from './standard-tables';

const SIGNATURE = [0xff, MARKER.SOI, 0xff];
/** The most zeros that are skipped in looking for a second picture. */
const LONGEST_GAP = 4096;
const PROCESS_NAMES: Record<Frame['process'], string> = {
  baseline: 'Baseline',
  extended: 'Extended',
  progressive: 'Progressive',
};

/** Reads one file's segments in order, and keeps what they define for the scans that follow. */
class SegmentWalker {
  private frame: Frame | null = null;
  private readonly colours: Colours = { isJfif: false };
  private interval = 0;
  private readonly tables = new Map<string, Definition>();
  private readonly scans: Scan[] = [];
  private readonly history: History = new Map();
  private blocks = 0;
  private strays = 0;
  /** The bits of the DHT segments since the last scan. They are charged to the next scan. */
  private tableBits = 0;

  constructor(
    private readonly file: FileBytes,
    private readonly log: Log,
  ) {}

  *read(): Generator<void, void> {
    const { file, log } = this;
    let offset = 0;
    try {
      for (let marker = 0; marker !== MARKER.EOI;) {
        const { start, strays } = yield* findMarker(file, offset);
        log.spend('padding', 8 * (start - offset));
        this.strays += strays;
        const segment = readSegment(file, start);
        marker = segment.marker;
        offset = marker === MARKER.SOS ? yield* this.takeScan(segment) : this.takeSegment(segment);
        yield;
      }
    } finally {
      log.spend('tables', this.tableBits);
      if (this.strays > 0)
        log.find({ tone: 'bad', text: `It has ${plural(this.strays, 'stray byte')}, counted as padding.` });
    }
    if (this.scans.length === 0) throw damaged('it ends before any scan');
    if (offset < file.size) this.leaveRest(offset);
    const sent = this.scans.flatMap(({ mode, members }) =>
      mode === 'sequential' || mode === 'dc-first' ? members : [],
    );
    const missing = this.frame!.components.find(
      (component) => !sent.some((member) => member.component === component),
    );
    if (missing)
      throw new ReadError(
        'damaged',
        `This JPEG is incomplete: no scan gives the DC values of ${missing.name}.`,
      );
  }

  private leaveRest(offset: number): void {
    const { file, log } = this;
    const rest = plural(file.size - offset, 'byte');
    let start = offset;
    while (start < offset + LONGEST_GAP && file.at(start) === 0) start++;
    const isPicture = SIGNATURE.every((byte, at) => file.at(start + at) === byte);
    log.spend('unread', 8 * (file.size - offset));
    log.find({
      tone: 'plain',
      text: isPicture
        ? `A second picture follows the first, such as a gain map or the other view of an MPO. Its ${rest} are not read.`
        : `It has ${rest} after the picture's end.`,
    });
  }

  /** Returns where it ends. */
  private takeSegment(segment: Segment): number {
    const { marker, body, start, end } = segment;
    if (marker === MARKER.DHT) {
      for (const table of readDefinitions(body)) this.tables.set(table.kind + table.number, table);
      this.tableBits += 8 * (end - start);
      return end;
    }
    refuseOtherProcess(marker);
    const process = PROCESSES[marker];
    if (process) this.takeFrame(segment, process);
    else if (marker === MARKER.SOI && start > 0) throw damaged('a second picture starts inside the first');
    else if (marker === MARKER.APP14 && isSigned(segment, 'Adobe')) this.colours.adobeTransform = body[11];
    else if (marker === MARKER.APP0 && isSigned(segment, 'JFIF')) this.colours.isJfif = true;
    else if (marker === MARKER.DRI) {
      if (body.length !== 2) throw damaged('its restart interval has the wrong length');
      this.interval = wordAt(body, 0);
    }
    this.log.spend('headers', 8 * (end - start));
    return end;
  }

  private takeFrame(segment: Segment, process: Frame['process']): void {
    if (this.frame) throw damaged('it has two frame headers');
    this.frame = readFrame(segment, process, this.colours);
    const { width, height, precision, components } = this.frame;
    this.log.fact('Size', `${formatCount(width)} × ${formatCount(height)} pixels`);
    this.log.fact('Coding', `${PROCESS_NAMES[process]}, ${precision} bits a sample`);
    this.log.fact(
      'Sampling',
      components.map(({ name, across, down }) => `${name} ${across}×${down}`).join(', '),
    );
  }

  /** Returns where its data ends. */
  private *takeScan(segment: Segment): Generator<void, number> {
    if (!this.frame) throw damaged('a scan comes before the frame header');
    if (this.scans.length === MOST_SCANS)
      throw new ReadError('too-large', `Only the first ${formatCount(MOST_SCANS)} scans of a JPEG are read.`);
    if (this.tables.size === 0) {
      for (const table of standardTables()) this.tables.set(table.kind + table.number, table);
      this.log.find({
        tone: 'plain',
        text: 'It holds no Huffman tables, as is usual for a frame of motion JPEG, so those of T.81, annex K, are used.',
      });
    }
    const scan = readScan(segment, this.frame, this.tables, this.interval);
    this.blocks += blockCount(scan);
    if (this.blocks > MOST_BLOCKS)
      throw new ReadError(
        'too-large',
        `The scans of this JPEG cover more than ${formatCount(MOST_BLOCKS)} blocks, the limit.`,
      );
    const reader = new ScanReader(this.file, scan, this.history);
    try {
      yield* reader.read();
    } finally {
      this.addPart(reader, segment);
    }
    return reader.bits.align();
  }

  private addPart(
    { scan, codes: used, bits, restarts, strays, rowsRead }: ScanReader,
    { start, end }: Segment,
  ): void {
    const { file, scans } = this;
    const index = scans.push(scan) - 1;
    const tables = describeTables(used, scan);
    const codes = tables.reduce((sum, table) => sum + table.bits, 0);
    const headers = 8 * (end - start + 2 * restarts);
    const padding = 8 * (bits.align() - start) - headers - bits.taken;
    this.log.add({
      title: `Scan ${formatCount(index + 1)}`,
      summary:
        summarise(scan) +
        (rowsRead < scan.rows
          ? `, cut short ${Math.floor((100 * rowsRead) / scan.rows)}% of the way down`
          : ''),
      spent: spending({ headers, tables: this.tableBits, codes, extra: bits.taken - codes, padding }),
      tables,
      detail: () => heatOf(file, scan, scans.slice(0, index)),
    });
    this.tableBits = 0;
    this.strays += strays;
  }
}

export const JPEG: Reader = {
  format: 'jpeg',
  title: 'JPEG',
  introduction:
    'A JPEG turns each block of 8 × 8 pixels into 64 rounded numbers, most of them 0, and writes those with Huffman codes.',
  recognises: (source) => startsWith(readAt(source, 0, SIGNATURE.length), SIGNATURE),
  read: (source, log) => new SegmentWalker(new FileBytes(source), log).read(),
};
