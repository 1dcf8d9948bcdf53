// Files and folders that are dropped anywhere on the page.

/** @typedef {{file: File, path: string}} Opened The path has the folders that came with the file. */

/** @param {(files: Opened[]) => void} listener */
export function onDrop(listener) {
  /** @param {boolean} dropping */
  const invite = (dropping) => document.body.classList.toggle("dropping", dropping);
  addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) {
      event.preventDefault();
      invite(true);
    }
  });
  addEventListener("dragleave", (event) => event.relatedTarget || invite(false));
  addEventListener("drop", async (event) => {
    invite(false);
    if (event.dataTransfer?.types.includes("Files")) {
      event.preventDefault();
      // The items are gone once this listener has awaited anything.
      const found = [...event.dataTransfer.items].map((item) => {
        const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
        return entry?.isDirectory ? filesIn(entry) : file ? [opened(file)] : [];
      });
      listener((await Promise.all(found)).flat());
    }
  });
}

/**
 * @param {File} file
 * @returns {Opened}
 */
export function opened(file) {
  return { file, path: file.webkitRelativePath || file.name };
}

/**
 * What the browser may not open becomes an empty file, so that it is listed as not read.
 * @param {FileSystemEntry} entry
 * @returns {Promise<Opened[]>}
 */
async function filesIn(entry) {
  const path = entry.fullPath.slice(1);
  try {
    if (entry.isFile) {
      return [{ path, file: await new Promise((...ends) => /** @type {FileSystemFileEntry} */ (entry).file(...ends)) }];
    }
    const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
    const files = [];
    for (;;) {
      /** @type {FileSystemEntry[]} A folder comes a hundred entries at a time. */
      const some = await new Promise((...ends) => reader.readEntries(...ends));
      if (some.length === 0) {
        return files;
      }
      files.push(...(await Promise.all(some.map(filesIn))).flat());
    }
  } catch {
    return [{ path, file: new File([], entry.name) }];
  }
}
