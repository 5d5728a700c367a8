// Writes straight to the descriptors. Node's own streams would make them non-blocking, and slow the lanes.
import { UserError, type Failure } from '../../shared/failure';
import { writeFully } from '../jobs/descriptors';
import { fs } from '../jobs/fs';

export const EXIT = { failure: 1, usage: 2 } as const;

export const STANDARD_INPUT = 'standard input';

/** What messages call a file that was named on the command line. */
export const inputName = (file: string): string => (file === '-' ? STANDARD_INPUT : file);

export const usage = (message: string): UserError => new UserError('usage', message);

export function isTerminal(fd: number): boolean {
  // The tty module is slow to load, and only a device can be a terminal.
  return fs.fstatSync(fd).isCharacterDevice() && process.getBuiltinModule('node:tty').isatty(fd);
}

/** Call this before reading compressed data from standard input, which would otherwise wait for the keyboard. */
export function expectRedirectedInput(): void {
  if (isTerminal(0))
    throw new UserError('terminal', 'Compressed data is not read from a terminal. Name a file.');
}

/**
 * Windows's console reads plain writes in its old code page, so text must reach it through Node's own stream.
 * Null for any other output.
 */
export function consoleWriter(fd: number): ((pieces: Uint8Array[]) => void) | null {
  if (process.platform !== 'win32' || !isTerminal(fd)) return null;
  const decoder = new TextDecoder();
  const stream = fd === 2 ? process.stderr : process.stdout;
  return (pieces) => pieces.forEach((piece) => stream.write(decoder.decode(piece, { stream: true })));
}

function print(fd: 1 | 2, text: string): void {
  const write = consoleWriter(fd) ?? ((pieces: Uint8Array[]) => writeFully(fd, pieces));
  write([Buffer.from(text)]);
}

export function printResult(text: string): void {
  print(1, text);
}

export function printToStandardError(text: string): void {
  try {
    print(2, text);
  } catch {
    // With nobody to read the messages, the exit status still tells.
  }
}

/** A file name or a table cell must not be able to steer the terminal. A name's raw bytes are shown the same way. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\udc80-\udcff]/gu,
    (control) => `\\x${(control.charCodeAt(0) & 0xff).toString(16).padStart(2, '0')}`,
  );
}

export function printMessage(text: string): void {
  printToStandardError(`${printable(text)}\n`);
}

const HINTS: Record<string, string> = {
  exists: ' Use -f to replace it.',
  'read-only': ' Use -o to write elsewhere.',
  'folder-exists': ' Use -o or --output-dir to restore it elsewhere.',
  'too-large': ' "huf compress" takes files of any size.',
};

/** Node has replaced the bytes of an argument that are not UTF-8 before we see it. */
export function explainName(failure: Failure, name = ''): Failure {
  if (failure.code !== 'ENOENT' || !name.includes('\uFFFD')) return failure;
  const message =
    'Its name is not valid UTF-8, so it cannot be passed as an argument. Use -r on its folder, or give it on standard input.';
  return { code: 'bad-name', message };
}

export function reportFailure(failure: Failure, subject?: string): void {
  const { code, message } = explainName(failure, subject);
  printMessage(`huf: ${subject === undefined ? '' : `${subject}: `}${message}${HINTS[code] ?? ''}`);
  process.exitCode = EXIT.failure;
}
