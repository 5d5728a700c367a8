import type { SeekableSource } from '../codec/byte-source';
import { HufError } from '../codec/errors';
import { UserError, type Failure } from '../failure';
import { formatCount } from '../units';
import {
  ReadError,
  spending,
  dataTables,
  SPENDINGS,
  type Finding,
  type Log,
  type Part,
  type Reader,
  type ReadOptions,
} from './description';

const MOST_PARTS = 100_000;
const MOST_FINDINGS = 20;

/**
 * One file being read by one Reader, and all that the reader has logged so far. Reading happens only inside
 * `advance`, so a caller can read a slice at a time, show what there is in between, and cancel by not calling again.
 *
 * A fault in the file is not thrown. It ends the reading and is kept in `fault`, and the rest of the file counts as
 * unread. So once `isDone` is set, `spent` adds up to the file's size.
 */
export class Inspection implements Log {
  readonly parts: Part[] = [];
  readonly facts = new Map<string, string>();
  readonly findings: Finding[] = [];
  readonly spent = spending();
  /** What the best legal tables would save, in bits of codes. */
  savable = 0;
  /** These are among the bits spent on headers. */
  checksumBits = 0;
  fault: Failure | null = null;
  isDone = false;
  private readonly steps: Generator<void, void>;

  constructor(
    readonly reader: Reader,
    readonly source: SeekableSource,
    options: ReadOptions = {},
  ) {
    this.steps = reader.read(source, this, options);
  }

  get bitsRead(): number {
    return SPENDINGS.reduce((sum, on) => sum + this.spent[on], 0);
  }

  add(part: Part): void {
    if (this.parts.length === MOST_PARTS)
      throw new ReadError(
        'too-large',
        `Only the first ${formatCount(MOST_PARTS)} blocks of a file are read.`,
      );
    this.parts.push(part);
    this.checksumBits += part.checksumBits ?? 0;
    for (const on of SPENDINGS) this.spent[on] += part.spent[on];
    for (const { bits, optimalBits } of dataTables(part.tables)) this.savable += bits - optimalBits;
  }

  spend(on: keyof Part['spent'], bits: number): void {
    this.spent[on] += bits;
  }

  fact(label: string, value: string): void {
    this.facts.set(label, value);
  }

  find(finding: Finding): void {
    if (this.findings.length < MOST_FINDINGS) this.findings.push(finding);
    else
      this.findings[MOST_FINDINGS] = {
        tone: 'plain',
        text: 'There is more to say of this file than is listed.',
      };
  }

  /** Reads on until the end, or until `isEnough` says so. */
  advance(isEnough: () => boolean = () => false): this {
    try {
      while (!this.isDone) {
        this.isDone = this.steps.next().done === true;
        if (isEnough()) break;
      }
    } catch (error) {
      this.isDone = true;
      if (!(error instanceof UserError || error instanceof HufError)) throw error;
      this.fault = { code: error.code, message: error.message };
      this.spent.unread += Math.max(0, 8 * this.source.size - this.bitsRead);
    }
    return this;
  }
}
