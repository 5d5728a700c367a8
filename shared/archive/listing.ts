// What a tar holds, and the choice of some of it. A choice is made from the whole listing, because a later entry replaces
// an earlier one of its name, and a hard link has its bytes in an entry that may not be chosen.
import { UserError } from '../failure';
import type { TreeSize } from './summary';
import { addToSize, type TarEntry } from './entry';
import { parentOf, safePath, tidyPath } from './entry-names';
import type { TarReader } from './tar-reader';

export interface Listing extends TreeSize {
  entries: TarEntry[];
  notes: string[];
}

/** By an entry's place in the tar: its path there, and the paths that it is restored to. */
export type Choice = Map<number, { stored: string; paths: string[] }>;

export function list(reader: TarReader): Listing {
  const listing: Listing = { files: 0, folders: 0, bytes: 0, entries: [...reader], notes: reader.notes };
  for (const entry of listing.entries) addToSize(listing, entry);
  return listing;
}

/** For each tidy path, the place of the entry that it gets its contents from. `onEntry` learns the same of each entry. */
export function originsOf(
  entries: TarEntry[],
  onEntry?: (entry: TarEntry, origin: TarEntry) => void,
): Map<string, number> {
  const origins = new Map<string, number>();
  entries.forEach((entry, place) => {
    const origin = entry.kind === 'hard-link' ? (origins.get(tidyPath(entry.linksTo!)) ?? place) : place;
    origins.set(tidyPath(entry.path), origin);
    onEntry?.(entry, entries[origin]);
  });
  return origins;
}

const isWithin = (path: string, folder: string): boolean =>
  folder === '' || path === folder || path.startsWith(`${folder}/`);

/** The entries at and below the `wanted` paths, and the folders on the way to them from `base`, which is left off. */
export function choose(entries: TarEntry[], wanted: string[], base = ''): Choice {
  const tops = wanted.map(tidyPath);
  const origins = originsOf(entries);
  const paths = [...origins.keys()];
  const missing = wanted.find((given, at) => given === '' || !paths.some((path) => isWithin(path, tops[at])));
  if (missing !== undefined) {
    const near = paths.find((path) => path.endsWith(`/${tidyPath(missing)}`));
    throw new UserError('no-entry', `It has no entry “${missing}”${near ? `, but it has “${near}”` : ''}.`);
  }
  const isChosen = (path: string): boolean => tops.some((top) => isWithin(path, top));
  for (const { path } of entries) if (isChosen(tidyPath(path))) safePath(path);
  const choice: Choice = new Map();
  for (const [path, origin] of origins) {
    const leadsThere =
      entries[origin].kind === 'folder' && base === '' && tops.some((top) => isWithin(top, path));
    if (!isChosen(path) && !leadsThere) continue;
    if (!choice.has(origin)) choice.set(origin, { stored: entries[origin].path, paths: [] });
    choice.get(origin)!.paths.push(base === '' ? path : path.slice(base.length + 1));
  }
  return choice;
}

/** One file or folder under its own name, without the folders that it is in. */
export function choosePart(entries: TarEntry[], part: string): Choice {
  const choice = choose(entries, [part], parentOf(part));
  for (const [place, { paths }] of choice) if (paths[0] === '') choice.delete(place);
  return choice;
}

/** The chosen entries under their new paths. Each path after an entry's first comes as a hard link to that one. */
export function* chosenEntries(reader: TarReader, choice: Choice): Generator<TarEntry> {
  let place = 0;
  let found = 0;
  for (const entry of reader) {
    const chosen = choice.get(place++);
    if (chosen?.stored !== entry.path) continue;
    found++;
    const [first, ...others] = chosen.paths;
    yield { ...entry, path: first };
    for (const path of others) yield { ...entry, kind: 'hard-link', size: 0, path, linksTo: first };
  }
  if (found < choice.size) throw new UserError('source-changed', 'It changed while it was being read.');
}
