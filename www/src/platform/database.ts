/**
 * The one owner of IndexedDB, for what is too large for local storage. It may be blocked or full, so a caller keeps
 * its own copy in memory, and is told what could not be stored.
 */

const NAME = "epilab";
const STORE = "rows";
/** Copying more rows than this at once would hold up a frame. */
const ROWS_AT_A_TIME = 200;
/** Some versions of Safari never answer a request to open a database. */
const OPEN_TIMEOUT_MS = 10_000;

/** Plain data. */
export interface Row {
  key: string;
}

/** What another tab did: it wrote some rows, or removed all whose keys start so. */
export type DatabaseChange = { written: Row[] } | { removed: string };

export interface Database {
  /** Passes on, in lots, the rows whose keys start so. Resolves to false if storage is blocked. */
  read(start: string, take: (rows: Row[]) => void): Promise<boolean>;
  /** Resolves to false if storage is blocked or full. */
  write(rows: Row[]): Promise<boolean>;
  /** Removes the rows whose keys start so. Resolves to false if storage is blocked. */
  remove(start: string): Promise<boolean>;
  watch(listener: (change: DatabaseChange) => void): void;
}

let connection: Promise<IDBDatabase> | undefined;
let channel: BroadcastChannel | undefined;

function connect(): Promise<IDBDatabase> {
  return new Promise<IDBDatabase>((resolve, reject) => {
    const request = indexedDB.open(NAME, 1);
    const timer = setTimeout(reject, OPEN_TIMEOUT_MS);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE, { keyPath: "key" });
    request.onerror = reject;
    request.onsuccess = () => {
      clearTimeout(timer);
      const opened = request.result;
      opened.onversionchange = () => opened.close();
      resolve(opened);
    };
  });
}

/** Resolves, once the transaction is complete, to what `work` returned. Resolves to undefined if it failed. */
async function transact<T>(mode: IDBTransactionMode, work: (store: IDBObjectStore) => T): Promise<T | undefined> {
  // The browser may have closed the connection since its last use, so a failure gets a new one and a second try.
  for (let triesLeft = connection ? 2 : 1; triesLeft > 0; triesLeft--) {
    try {
      connection ??= connect();
      const transaction = (await connection).transaction(STORE, mode);
      const result = work(transaction.objectStore(STORE));
      await new Promise((resolve, reject) => {
        transaction.oncomplete = resolve;
        transaction.onabort = reject;
        // Left to commit by itself, it would be lost to a reload that comes at once.
        transaction.commit();
      });
      return result;
    } catch {
      connection = undefined;
    }
  }
  return undefined;
}

/** There are no other tabs outside a browser, where an open channel would also keep the process from ending. */
function otherTabs(): BroadcastChannel | undefined {
  if (typeof document !== "undefined") channel ??= new BroadcastChannel(NAME);
  return channel;
}

const keysAfter = (after: string, start: string): IDBKeyRange => IDBKeyRange.bound(after, `${start}\uffff`, true);

export const database: Database = {
  async read(start, take) {
    for (let after = start; ; ) {
      const request = await transact("readonly", (store) => store.getAll(keysAfter(after, start), ROWS_AT_A_TIME));
      if (request === undefined) return false;
      const rows: Row[] = request.result;
      take(rows);
      const last = rows[ROWS_AT_A_TIME - 1];
      if (last === undefined) return true;
      after = last.key;
    }
  },

  async write(rows) {
    let isStored = true;
    for (let i = 0; i < rows.length; i += ROWS_AT_A_TIME) {
      const lot = rows.slice(i, i + ROWS_AT_A_TIME);
      otherTabs()?.postMessage({ written: lot } satisfies DatabaseChange);
      isStored &&= (await transact("readwrite", (store) => lot.map((row) => store.put(row)))) !== undefined;
    }
    return isStored;
  },

  async remove(start) {
    otherTabs()?.postMessage({ removed: start } satisfies DatabaseChange);
    return (await transact("readwrite", (store) => store.delete(keysAfter(start, start)))) !== undefined;
  },

  watch(listener) {
    otherTabs()?.addEventListener("message", ({ data }) => listener(data));
  },
};
