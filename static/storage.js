// Keeps the lab's texts in two places. `localStorage` can be read and written at once, and tells other tabs of each change.
// But a host may clear it, as Moodle does at each login, so IndexedDB holds a copy that is put back afterwards.
(() => {
  const PREFIX = "upset-lab.";
  /** A key that is in `localStorage` for as long as that has not been cleared since it was last brought into step with the copy. */
  const IN_STEP = "upset-lab-in-step";
  const DATABASE = "upset-lab";
  const STORE = "texts";
  /** How long the page waits for IndexedDB, which some browsers never open. It then goes on without it. */
  const MAX_MILLISECONDS = 10_000;

  /**
   * Every text that this page knows of, by its key. Where the browser denies both places, this lasts as long as the page.
   * @type {Map<string, string>}
   */
  const known = new Map();
  /**
   * The keys whose newest text `localStorage` has refused.
   * @type {Set<string>}
   */
  const refused = new Set();
  /** @type {IDBDatabase | undefined} */
  let database;

  /**
   * Calls a function, and gives undefined if a sandbox, a privacy setting or a full disk makes it throw.
   * @template T
   * @param {() => T} action
   */
  function attempt(action) {
    try {
      return action();
    } catch {
      return undefined;
    }
  }

  /**
   * Waits for a request to IndexedDB.
   * @template T
   * @param {IDBRequest<T>} request
   * @returns {Promise<T>}
   */
  function resultOf(request) {
    return new Promise((resolve, reject) => Object.assign(request, { onsuccess: () => resolve(request.result), onerror: reject }));
  }

  /**
   * Changes the copy in IndexedDB. The change is committed at once, so that it also lands when the page is closing.
   * @param {(store: IDBObjectStore) => void} change
   */
  function changeCopy(change) {
    attempt(() => {
      const transaction = database?.transaction(STORE, "readwrite");
      if (!transaction) return;
      change(transaction.objectStore(STORE));
      transaction.commit();
    });
  }

  /**
   * Stores a text in `localStorage`, and says whether that worked.
   * @param {string} key
   * @param {string} text
   */
  function writeLocally(key, text) {
    const isWritten = attempt(() => (localStorage.setItem(key, text), true)) ?? false;
    if (isWritten) refused.delete(key);
    else refused.add(key);
    return isWritten;
  }

  /** @param {string} key */
  function read(key) {
    return (refused.has(key) ? null : attempt(() => localStorage.getItem(key))) ?? known.get(key);
  }

  /**
   * Stores a text, and says whether it is sure to have been kept. IndexedDB cannot tell that in time.
   * @param {string} key
   * @param {string} text
   */
  function write(key, text) {
    known.set(key, text);
    changeCopy((store) => store.put(text, key));
    return writeLocally(key, text);
  }

  /** @param {string} key */
  function remove(key) {
    known.delete(key);
    refused.delete(key);
    attempt(() => localStorage.removeItem(key));
    changeCopy((store) => store.delete(key));
  }

  function localKeys() {
    return (attempt(() => Object.keys(localStorage)) ?? []).filter((key) => key.startsWith(PREFIX));
  }

  /** Puts back into `localStorage` every known text that it lacks. */
  function restore() {
    const present = new Set(localKeys());
    for (const [key, text] of known) if (!present.has(key)) writeLocally(key, text);
  }

  /** Opens IndexedDB, and gives it with all its texts. */
  async function openCopy() {
    const opening = indexedDB.open(DATABASE, 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
    const opened = await resultOf(opening);
    // An open connection would hold up a browser that is asked to delete the site's data.
    opened.onversionchange = () => opened.close();
    const store = opened.transaction(STORE).objectStore(STORE);
    const [keys, texts] = await Promise.all([resultOf(store.getAllKeys()), resultOf(store.getAll())]);
    return { opened, texts: new Map(keys.map((key, index) => [String(key), String(texts[index])])) };
  }

  /** Brings the two places into step. `localStorage` is the authority, unless it has been cleared and lacks a text. */
  async function load() {
    /** @type {Promise<undefined>} */
    const timeout = new Promise((resolve) => setTimeout(resolve, MAX_MILLISECONDS));
    const copy = await Promise.race([openCopy().catch(() => undefined), timeout]);
    database = copy?.opened;
    const wasCleared = !attempt(() => localStorage.getItem(IN_STEP));
    for (const key of localKeys()) known.set(key, read(key) ?? "");
    for (const [key, text] of copy?.texts ?? []) {
      if (known.has(key)) continue;
      // Another tab may have removed the text since the copy was read, and it must then not come back.
      if (wasCleared) known.set(key, text);
      else changeCopy((store) => store.delete(key));
    }
    for (const [key, text] of known) if (copy?.texts.get(key) !== text) changeCopy((store) => store.put(text, key));
    restore();
    if (copy && refused.size === 0) attempt(() => localStorage.setItem(IN_STEP, "1"));
    addEventListener("storage", ({ key, newValue, storageArea }) => {
      if (storageArea !== attempt(() => localStorage)) return;
      if (key === null) restore();
      else if (newValue === null) known.delete(key);
      else if (key.startsWith(PREFIX)) known.set(key, newValue);
    });
  }

  const keys = () => [...new Set([...known.keys(), ...localKeys()])];
  Object.assign(globalThis, { upsetLabStorage: { loaded: load(), read, write, remove, keys } });
})();
