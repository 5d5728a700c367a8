// What the window and the command are told about a folder in one file.

export const MOST_ENTRIES = 500_000;
/** The window is sent at most this many of an archive's names, and this many of its omissions. */
export const MOST_LISTED = 1000;

export interface TreeSize {
  /** Links count as files. */
  files: number;
  folders: number;
  bytes: number;
}

export interface Omission {
  path: string;
  /** A sentence. */
  reason: string;
  /** It should have been kept, so the command fails. A device or a socket never can be. */
  isLoss: boolean;
}

/** What was packed or restored. */
export interface TreeResult extends TreeSize {
  omissions: Omission[];
  /** Sentences on what was kept, but not quite as it was. */
  notes: string[];
  /** The patterns to leave out that matched nothing. */
  unmatched?: string[];
}
