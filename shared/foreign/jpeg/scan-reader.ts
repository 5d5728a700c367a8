// One pass over the coded data of a scan: its units in order, and the restart markers between them (T.81, E.2).
import { readDc, readFirstAc, readRefinedAc, readSequentialAc } from './blocks';
import { JpegTable, type Definition } from './code';
import { damaged } from './limits';
import type { Component } from './frame';
import { NonZeros } from './non-zeros';
import type { Scan } from './scan';
import { ScanBits } from './scan-bits';
import { findMarker, MARKER, type FileBytes } from './segments';

const UNITS_BETWEEN_YIELDS = 2048;

/** For each component, the coefficients that earlier scans made non-zero. A refinement cannot be read without them. */
export type History = Map<Component, NonZeros>;

/** Is called with the cost of each block, by its unit and its place in that unit. */
export type Meter = (unit: number, place: number, bits: number) => void;

export class ScanReader {
  /** Each component counts by itself, even under a table that it shares. */
  readonly codes: JpegTable[] = [];
  readonly bits: ScanBits;
  restarts = 0;
  /** Whole rows of units. */
  rowsRead = 0;
  /** Bytes before restart markers that belong to no block. */
  strays = 0;
  /** The tables of each block of a unit. */
  private readonly places: { dc: JpegTable | null; ac: JpegTable | null }[];
  /** Blocks still to come of an end-of-band run. */
  private run = 0;

  constructor(
    private readonly file: FileBytes,
    readonly scan: Scan,
    private readonly history: History,
    private readonly meter: Meter | null = null,
  ) {
    this.bits = new ScanBits(file, scan.offset);
    this.places = scan.members.flatMap(({ across, down, dc, ac }) =>
      new Array<(typeof this.places)[number]>(across * down).fill({
        dc: this.codeOf(dc),
        ac: this.codeOf(ac),
      }),
    );
  }

  *read(): Generator<void, void> {
    const { columns, rows, first, interval } = this.scan;
    const units = columns * rows;
    const nonZeros = first > 0 ? this.nonZeros() : null;
    let restartAt = interval || units;
    for (let unit = 0; unit < units;) {
      const pauseAt = Math.min(units, unit + UNITS_BETWEEN_YIELDS);
      while (unit < pauseAt) {
        if (unit === restartAt) {
          yield* this.restart();
          restartAt += interval;
        }
        const end = Math.min(pauseAt, restartAt, (this.rowsRead + 1) * columns);
        if (nonZeros) this.readBands(unit, end, nonZeros);
        else this.readUnits(unit, end);
        unit = end;
        this.rowsRead = Math.floor(unit / columns);
      }
      yield;
    }
  }

  private readUnits(start: number, end: number): void {
    const { bits, places, meter } = this;
    for (let unit = start; unit < end; unit++)
      for (let place = 0; place < places.length; place++) {
        const { dc, ac } = places[place];
        const before = bits.taken;
        // A DC refinement is one plain bit.
        if (dc) readDc(bits, dc);
        else bits.take(1);
        if (ac) readSequentialAc(bits, ac);
        meter?.(unit, place, bits.taken - before);
      }
  }

  /** A progressive AC scan has one component, so its units are blocks. */
  private readBands(start: number, end: number, nonZeros: NonZeros): void {
    const { bits, scan, meter } = this;
    const code = this.places[0].ac!;
    const isRefinement = scan.mode === 'ac-refinement';
    const readBand = isRefinement ? readRefinedAc : readFirstAc;
    for (let block = start; block < end;) {
      const before = bits.taken;
      // A run is passed at one go, unless each block's corrections are to be measured.
      const blocks = this.run === 0 || (meter && isRefinement) ? 1 : Math.min(this.run, end - block);
      if (this.run === 0) this.run = readBand(bits, code, scan, nonZeros, block);
      else {
        if (isRefinement) bits.skip(nonZeros.count(block, blocks, scan.first, scan.last));
        this.run -= blocks;
      }
      meter?.(block, 0, bits.taken - before);
      block += blocks;
    }
  }

  private *restart(): Generator<void, void> {
    const { start, strays } = yield* findMarker(this.file, this.bits.align());
    if (this.file.at(start + 1) !== MARKER.RST0 + (this.restarts % 8))
      throw damaged('a restart marker is missing or out of order');
    this.bits.resumeAt(start + 2);
    this.strays += strays;
    this.restarts++;
    this.run = 0;
  }

  private codeOf(definition: Definition | null): JpegTable | null {
    return definition && this.codes[this.codes.push(new JpegTable(definition)) - 1];
  }

  private nonZeros(): NonZeros {
    const { members, columns, rows } = this.scan;
    const nonZeros = this.history.get(members[0].component) ?? new NonZeros(columns * rows);
    this.history.set(members[0].component, nonZeros);
    return nonZeros;
  }
}
