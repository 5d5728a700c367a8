export interface CellPlace {
  row: number;
  column: number;
}

/** An error as plain data, because an Error loses its own fields between threads and processes. */
export interface Failure {
  code: string;
  message: string;
  /** Where in a table its cause is. */
  cell?: CellPlace;
}

export type Outcome<T> = { ok: true; value: T } | { ok: false; failure: Failure };

/** An error whose message is written for the user. */
export class UserError extends Error implements Failure {
  constructor(
    readonly code: string,
    message: string,
    readonly cell?: CellPlace,
  ) {
    super(message);
  }
}

export function unwrap<T>(outcome: Outcome<T>): T {
  if (outcome.ok) return outcome.value;
  throw new UserError(outcome.failure.code, outcome.failure.message, outcome.failure.cell);
}
