const DATABASE = "levelsmith-studio";
const [FILES, LABEL] = ["files", "label"];

/** @template T @param {IDBRequest<T>} request @returns {Promise<T>} */
function resultOf(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** Keeps the studio's files and drafts in the browser. All tabs share it. Each of these throws if the browser refuses. */
export class Cupboard {
  /** @type {Promise<IDBDatabase> | undefined} */
  opened;

  /** @param {IDBTransactionMode} mode */
  async begin(mode) {
    if (!this.opened) {
      const opening = indexedDB.open(DATABASE, 1);
      opening.onupgradeneeded = () => [FILES, LABEL].forEach((name) => opening.result.createObjectStore(name));
      this.opened = resultOf(opening);
    }
    return (await this.opened).transaction([FILES, LABEL], mode);
  }

  /** @param {IDBTransaction} [visit] @returns {Promise<Label | undefined>} */
  async label(visit) {
    return resultOf((visit ?? (await this.begin("readonly"))).objectStore(LABEL).get(LABEL));
  }

  /** @returns {Promise<{label?: Label, files: Map<string, Uint8Array>}>} */
  async contents() {
    const visit = await this.begin("readonly");
    const store = visit.objectStore(FILES);
    const [label, names, all] = await Promise.all([
      this.label(visit),
      resultOf(store.getAllKeys()),
      resultOf(store.getAll()),
    ]);
    return { label, files: new Map(names.map((name, at) => [`${name}`, all[at]])) };
  }

  /**
   * Resolves to false, and changes nothing, if another tab has stored something since the `stamp`.
   * @param {Map<string, Uint8Array | null>} changed @param {Label} label @param {string | undefined} stamp
   */
  async store(changed, label, stamp) {
    const visit = await this.begin("readwrite");
    if ((await this.label(visit))?.stamp !== stamp) return false;
    visit.objectStore(LABEL).put(label, LABEL);
    for (const [name, bytes] of changed)
      bytes ? visit.objectStore(FILES).put(bytes, name) : visit.objectStore(FILES).delete(name);
    await new Promise((resolve, reject) => {
      visit.oncomplete = resolve;
      visit.onabort = () => reject(visit.error);
    });
    return true;
  }
}
