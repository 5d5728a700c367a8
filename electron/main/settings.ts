import { isAbsolute } from 'node:path';
import * as v from 'valibot';
import { THEMES } from '../../shared/app/contract';
import { METHODS } from '../../shared/codec/methods';
import { fs } from '../jobs/fs';
import { replaceFile } from '../jobs/safe-file';

const path = v.pipe(v.string(), v.check(isAbsolute));
const size = v.pipe(v.number(), v.integer(), v.minValue(1));

// A bad field falls back alone, and fields from a later version are kept.
const SETTINGS = v.looseObject({
  method: v.fallback(v.picklist(METHODS), 'huffman'),
  theme: v.fallback(v.optional(v.picklist(THEMES)), undefined),
  outputFolder: v.fallback(v.nullable(path), null),
  dialogFolder: v.fallback(v.nullable(path), null),
  recent: v.fallback(v.array(v.object({ path, view: v.picklist(['text', 'files']) })), []),
  window: v.fallback(v.object({ width: size, height: size, maximized: v.boolean() }), {
    width: 1200,
    height: 800,
    maximized: false,
  }),
});

export type Settings = v.InferOutput<typeof SETTINGS>;
export type RecentFile = Settings['recent'][number];

const MOST_RECENT = 10;

function load(file: string): Settings {
  try {
    return v.parse(SETTINGS, JSON.parse(fs.readFileSync(file, 'utf8').replace(/^\uFEFF/, '')));
  } catch {
    return v.parse(SETTINGS, {});
  }
}

export class SettingsStore {
  current: Settings;
  /** Resolves once every change so far is on disk. */
  saved: Promise<void> = Promise.resolve();
  private readonly listeners: ((change: Partial<Settings>) => void)[] = [];

  constructor(private readonly file: string) {
    this.current = load(file);
  }

  update(change: Partial<Settings>): void {
    this.current = { ...this.current, ...change };
    this.saved = this.saved
      .then(() => replaceFile(this.file, `${JSON.stringify(this.current, null, 2)}\n`))
      .catch((error: unknown) => console.error('The settings could not be saved.', error));
    for (const listener of this.listeners) listener(change);
  }

  addRecent(files: RecentFile[]): void {
    const all = [...files.slice(0, MOST_RECENT), ...this.current.recent];
    const isFirst = (file: RecentFile, index: number): boolean =>
      all.findIndex(({ path }) => path === file.path) === index;
    this.update({ recent: all.filter(isFirst).slice(0, MOST_RECENT) });
  }

  onChange(listener: (change: Partial<Settings>) => void): void {
    this.listeners.push(listener);
  }
}
