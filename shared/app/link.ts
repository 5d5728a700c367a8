// Work as the fragment of a URL: a version, a point, and then JSON in zlib's format, in base 64 for URLs.
import { writeExercise } from '../export/exercise';
import { UserError } from '../failure';
import { readExercise } from '../import/exercise';
import type { SavedExercise } from '../import/exercise-schema';
import {
  looksLikeClassFile,
  readClassFile,
  writeAssignment,
  type Assignment,
} from '../practice/class/assignment';
import { exerciseCodeOf, readExerciseCode } from '../practice/question';
import { formatCount } from '../units';
import { toFailure } from './failures';

export type Linked = { exercise: SavedExercise } | { code: string } | { assignment: Assignment };

const VERSION = 1;
/** What every browser's address bar takes. */
const LONGEST_LINK = 60_000;
const MOST_JSON_BYTES = 5_000_000;

const badLink = (cause: string): UserError =>
  new UserError('bad-link', `This link cannot be opened: ${cause}`);

/** Stops as soon as there is too much, so that a small link cannot fill the memory. */
async function transform(
  bytes: Uint8Array<ArrayBuffer>,
  stream: CompressionStream | DecompressionStream,
): Promise<Uint8Array | null> {
  const writer = stream.writable.getWriter();
  // A failure here fails the reading too.
  void Promise.allSettled([writer.write(bytes), writer.close()]);
  const pieces: number[][] = [];
  let length = 0;
  const reader = stream.readable.getReader();
  for (let next; !(next = await reader.read()).done;) {
    const piece = next.value as Uint8Array;
    if ((length += piece.length) > MOST_JSON_BYTES) return null;
    pieces.push(Array.from(piece));
  }
  return Uint8Array.from(pieces.flat());
}

function toJson(linked: Linked): string {
  if ('code' in linked) return JSON.stringify(linked);
  return JSON.stringify(
    JSON.parse('exercise' in linked ? writeExercise(linked.exercise) : writeAssignment(linked.assignment)),
  );
}

function fromJson(json: string): Linked {
  const id = readExerciseCode(/^\{"code":"([\w-]+)"\}$/.exec(json)?.[1] ?? '');
  if (id) return { code: exerciseCodeOf(id) };
  const assignment = looksLikeClassFile(json) ? readClassFile(json).assignment : null;
  return assignment ? { assignment } : { exercise: readExercise(json) };
}

export async function writeLink(linked: Linked): Promise<string> {
  const json = new TextEncoder().encode(toJson(linked));
  const packed =
    json.length <= MOST_JSON_BYTES ? await transform(json, new CompressionStream('deflate')) : null;
  if (!packed || (4 * packed.length) / 3 > LONGEST_LINK - 4)
    throw new UserError(
      'too-large',
      `This is too much for a link, which can have ${formatCount(LONGEST_LINK)} characters. Save it as a file instead.`,
    );
  const base64 = btoa(Array.from(packed, (byte) => String.fromCharCode(byte)).join(''));
  return `${VERSION}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

/** Null for a fragment that is not ours, such as a learning platform's own. */
export async function readLink(fragment: string): Promise<Linked | null> {
  const [, version, base64] = /^(\d+)\.(.*)/s.exec(fragment) ?? [];
  if (!version) return null;
  if (Number(version) !== VERSION) throw badLink('it was made by a newer version of Huffman Workbench.');
  if (fragment.length > LONGEST_LINK)
    throw badLink(`it has more than ${formatCount(LONGEST_LINK)} characters.`);
  let bytes: Uint8Array | null;
  try {
    const packed = Uint8Array.from(atob(base64.replaceAll('-', '+').replaceAll('_', '/')), (digit) =>
      digit.charCodeAt(0),
    );
    bytes = await transform(packed, new DecompressionStream('deflate'));
  } catch {
    throw badLink('it is cut short or damaged. Ask for it again, and copy all of it.');
  }
  if (!bytes) throw badLink('it holds too much.');
  try {
    return fromJson(new TextDecoder().decode(bytes));
  } catch (error) {
    throw badLink(`what it holds cannot be read. ${toFailure(error).message}`);
  }
}
