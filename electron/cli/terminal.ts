// Writes straight to the descriptors. Node's own streams would make them non-blocking, and slow the lanes.
import { UserError, type Failure } from '../../shared/failure';
import { writeFully } from '../jobs/descriptors';
import { fs } from '../jobs/fs';

export const EXIT = { failure: 1, usage: 2 } as const;

export const usage = (message: string): UserError => new UserError('usage', message);

export function isTerminal(fd: 0 | 1 | 2): boolean {
  // The tty module is slow to load, and only a device can be a terminal.
  return fs.fstatSync(fd).isCharacterDevice() && process.getBuiltinModule('node:tty').isatty(fd);
}

export function printResult(text: string): void {
  writeFully(1, [Buffer.from(text)]);
}

export function printToStandardError(text: string): void {
  try {
    writeFully(2, [Buffer.from(text)]);
  } catch {
    // With nobody to read the messages, the exit status still tells.
  }
}

/** A file name or a table cell must not be able to steer the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`);
}

export function printMessage(text: string): void {
  printToStandardError(`${printable(text)}\n`);
}

const HINTS: Record<string, string> = {
  exists: ' Use -f to replace it.',
  'read-only': ' Use -o to write elsewhere.',
  'too-large': ' "huf compress" takes files of any size.',
};

export function reportFailure({ code, message }: Failure, subject?: string): void {
  printMessage(`huf: ${subject === undefined ? '' : `${subject}: `}${message}${HINTS[code] ?? ''}`);
  process.exitCode = EXIT.failure;
}
