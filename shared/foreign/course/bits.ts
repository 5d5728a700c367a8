import { formatCount } from '../../units';

/** The first thing wrong with a file. */
export interface BitFault {
  /** In bits from the file's start. */
  at: number;
  cause: string;
  /** The file ends before its codes do. */
  isCut?: boolean;
  /** The file may be sound, but it restores to more than is allowed. */
  isLimit?: boolean;
}

export class BitFaultError extends Error {
  constructor(readonly fault: BitFault) {
    super(fault.cause);
  }
}

export function fail(at: number, cause: string): never {
  throw new BitFaultError({ at, cause });
}

export const describePlace = (at: number): string =>
  `bit ${formatCount(at)} (byte ${formatCount(Math.floor(at / 8))}, counting from 0)`;

/**
 * A file's bits, in the order that its format has or that a student's slip gave them. Bytes are filled from the end
 * that `isLowFirst` says, up to `mirroredFrom`, and from the other end after it.
 */
export class Bits {
  position = 0;
  /** Bytes from this one on are filled from the other end. */
  mirroredFrom: number;
  readonly length: number;

  constructor(
    readonly bytes: Uint8Array,
    private readonly isLowFirst: boolean,
  ) {
    this.length = 8 * bytes.length;
    this.mirroredFrom = bytes.length;
  }

  at(place: number): number {
    const index = place >> 3;
    const isLow = this.isLowFirst === index < this.mirroredFrom;
    return (this.bytes[index] >> (isLow ? place & 7 : 7 - (place & 7))) & 1;
  }

  /** `what` names the field, in case the file ends inside it. */
  number(width: number, what: string): number {
    if (this.position + width > this.length) fail(this.position, `the file ends inside ${what}`);
    let value = 0;
    for (let bit = 0; bit < width; bit++)
      value += this.at(this.position++) * 2 ** (this.isLowFirst ? bit : width - 1 - bit);
    return value;
  }

  text(start: number, end: number): string {
    return Array.from({ length: end - start }, (_, bit) => this.at(start + bit)).join('');
  }
}
