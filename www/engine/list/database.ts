/** The stored list. It is in IndexedDB, which has room for a long one and lets only one tab write at a time. */

const [DATABASE, TABLE, KEY] = ['pailfit', 'lists', 'list'];

export interface Writing {
  json: string;
  /** Keeps what was there under another key, since it could not be read and may yet be rescued. */
  setsAside: boolean;
}

function open(): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open(DATABASE);
    request.onupgradeneeded = () => request.result.createObjectStore(TABLE);
    request.onsuccess = () => resolve(request.result);
    request.onerror = (event) => {
      event.preventDefault();
      reject(request.error);
    };
  });
}

/** Reads, and writes what `change` returns, in one transaction. If `change` throws, nothing is written. */
export async function transact(change?: (stored: unknown) => Writing): Promise<unknown> {
  const database = await open();
  try {
    return await new Promise((resolve, reject) => {
      const transaction = database.transaction(TABLE, change ? 'readwrite' : 'readonly');
      const table = transaction.objectStore(TABLE);
      const request = table.get(KEY);
      request.onsuccess = () => {
        try {
          const writing = change?.(request.result);
          if (writing?.setsAside) table.put(request.result, `damaged ${Date.now()}`);
          if (writing) table.put(writing.json, KEY);
        } catch (error) {
          reject(error);
          transaction.abort();
        }
      };
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => reject(transaction.error);
    });
  } finally {
    database.close();
  }
}
