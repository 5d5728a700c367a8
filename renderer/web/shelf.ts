/** `text` and `practice` have what the desktop keeps in text.json and practice.json. */
export interface SlotContents {
  text: string;
  practice: string;
}

export interface SlotLabel {
  key: string;
  title: string;
  /** When the slot was last written. */
  time: number;
  /** It came from a link and has not been changed, so it is not what the user comes back for. */
  isOnlyRead?: boolean;
}

const DATABASE_VERSION = 1;
const STORES = ['labels', 'text', 'practice'] as const;
const OWN_SLOT = 'huffman-workbench-slot';
/** The page before a reload may take a moment to let go. */
const LOCK_WAIT_MILLISECONDS = 400;

const resultOf = <T>(request: IDBRequest<T>): Promise<T> =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

let release: (() => void) | undefined;

/** Tries to lock the slot, and if it can, releases the one held before. Null if the browser has no locks. */
function lock(key: string, waits: boolean): Promise<boolean | null> {
  if (!navigator.locks) return Promise.resolve(null);
  const options = waits ? { signal: AbortSignal.timeout(LOCK_WAIT_MILLISECONDS) } : { ifAvailable: true };
  return new Promise((resolve) => {
    navigator.locks
      .request(`${OWN_SLOT} ${key}`, options, (held) => {
        resolve(held !== null);
        if (!held) return null;
        release?.();
        // The browser holds the lock until this promise settles.
        return new Promise<void>((settle) => (release = settle));
      })
      .catch((error: Error) => resolve(error.name === 'SecurityError' ? null : false));
  });
}

/**
 * The page's IndexedDB database. It has many slots, each with one Text, one Practice and a label, and a Shelf reads
 * and writes one of them at a time. A tab holds a Web Lock on its slot, so that no two tabs write to the same one.
 * It also notes the slot's key in sessionStorage, to find it again after a reload. Slots are never deleted.
 */
export class Shelf {
  private key = '';

  private constructor(private readonly database: IDBDatabase) {}

  /** Takes the tab's own slot after a reload, or else the latest that no tab has, or else a new one. */
  static async open(): Promise<Shelf> {
    const opening = indexedDB.open('huffman-workbench', DATABASE_VERSION);
    opening.onupgradeneeded = () => STORES.forEach((name) => opening.result.createObjectStore(name));
    const shelf = new Shelf(await resultOf(opening));
    const own = sessionStorage.getItem(OWN_SLOT);
    if (own && (await lock(own, true)) !== false) return shelf.use(own);
    for (const { key } of await shelf.others()) {
      const isHeld = await lock(key, false);
      if (isHeld) return shelf.use(key);
      // Without locks, another tab may have it, so this one works on a copy.
      if (isHeld === null) return shelf.use(key).branch();
    }
    return shelf.branch();
  }

  /** Goes on in a new slot with the same contents, and leaves this one as it is. */
  async branch(): Promise<this> {
    const [label, text, practice] = await Promise.all(STORES.map((store) => this.get(store)));
    const key = crypto.getRandomValues(new Uint32Array(2)).join('-');
    await lock(key, false);
    this.use(key);
    if (label) await this.write({ text, practice } as Partial<SlotContents>, (label as SlotLabel).title);
    return this;
  }

  /** Makes this the slot that the page opens when it next loads, and marks it as the latest. */
  async choose(key: string): Promise<void> {
    await this.use(key).write({});
  }

  /** The other slots, the latest first, and with unchanged links last. */
  async others(): Promise<SlotLabel[]> {
    const labels = await resultOf<SlotLabel[]>(
      this.database.transaction('labels').objectStore('labels').getAll(),
    );
    return labels
      .filter(({ key }) => key !== this.key)
      .sort((a, b) => Number(a.isOnlyRead ?? false) - Number(b.isOnlyRead ?? false) || b.time - a.time);
  }

  read(part: keyof SlotContents): Promise<string | undefined> {
    return this.get(part) as Promise<string | undefined>;
  }

  /** Without a title, the slot keeps the one it has. */
  async write(contents: Partial<SlotContents>, title?: string, isOnlyRead = false): Promise<void> {
    const { key } = this;
    const label: SlotLabel = {
      key,
      title: title ?? ((await this.get('labels')) as SlotLabel | undefined)?.title ?? '',
      time: Date.now(),
      isOnlyRead,
    };
    const transaction = this.database.transaction(STORES, 'readwrite');
    for (const [store, value] of Object.entries({ ...contents, labels: label }))
      if (value) transaction.objectStore(store).put(value, key);
    await new Promise((resolve, reject) => {
      transaction.oncomplete = resolve;
      transaction.onabort = () => reject(transaction.error);
    });
  }

  private use(key: string): this {
    sessionStorage.setItem(OWN_SLOT, (this.key = key));
    return this;
  }

  private get(store: (typeof STORES)[number]): Promise<unknown> {
    return resultOf(this.database.transaction(store).objectStore(store).get(this.key));
  }
}
