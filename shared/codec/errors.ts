export type HufErrorCode =
  | 'not-huf'
  | 'foreign-huf'
  | 'other-format'
  | 'newer-version'
  | 'truncated'
  | 'damaged'
  | 'trailing-bytes'
  | 'output-limit';

/** Input that cannot be decompressed, or output that does not fit. */
export class HufError extends Error {
  override readonly name = 'HufError';

  constructor(
    readonly code: HufErrorCode,
    message: string,
    /** Where in the compressed input the faulty record starts, if the fault has a place. */
    readonly offset?: number,
  ) {
    super(message);
  }
}

/** Thrown inside a payload, where the block's place in the file is not known. */
export class PayloadError extends Error {}
