// The ways that files come in: the file dialog, and a drop anywhere on the page.

import { byId } from "./dom.js";

/** @param {(files: File[]) => void} listener */
export function onFiles(listener) {
  const input = byId("files", HTMLInputElement);
  /** @param {FileList | null | undefined} files */
  const take = (files) => files?.length && listener([...files]);
  /** @param {boolean} dropping */
  const invite = (dropping) => document.body.classList.toggle("dropping", dropping);

  byId("open", HTMLButtonElement).addEventListener("click", () => input.click());
  input.addEventListener("change", () => {
    take(input.files);
    input.value = ""; // Or choosing the same file again would be no change.
  });
  addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) {
      event.preventDefault();
      invite(true);
    }
  });
  addEventListener("dragleave", (event) => event.relatedTarget || invite(false));
  addEventListener("drop", (event) => {
    invite(false);
    if (event.dataTransfer?.types.includes("Files")) {
      event.preventDefault();
      take(event.dataTransfer.files);
    }
  });
}
