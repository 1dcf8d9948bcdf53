// The API key: asked for when the service wants one, and kept for this tab only.

import { byId } from "../ui/page.js";

const ITEM = "photocurve.apiKey";
const dialog = byId("key-dialog", HTMLDialogElement);
const input = byId("key", HTMLInputElement);

let key = withStorage((storage) => storage.getItem(ITEM)) ?? "";

/** @type {Promise<boolean> | undefined} */
let question;

export function apiKey() {
  return key;
}

/**
 * Whether there is another key to try. Requests that are refused together share one question.
 * @param {string} refused
 */
export async function replaceKey(refused) {
  if (key !== refused) {
    return true;
  }
  question ??= ask().finally(() => (question = undefined));
  return question;
}

async function ask() {
  byId("key-reason", HTMLElement).textContent = key
    ? "The service did not accept that key."
    : "This service needs a key. Its operator can give you one.";
  dialog.returnValue = "";
  dialog.showModal();
  await new Promise((closed) => dialog.addEventListener("close", closed, { once: true }));
  const given = dialog.returnValue === "send";
  key = given ? input.value.trim() : "";
  input.value = "";
  withStorage((storage) => (given ? storage.setItem(ITEM, key) : storage.removeItem(ITEM)));
  return given;
}

/**
 * Where a browser's policy forbids storage, the key lasts until the page is reloaded.
 * @template T
 * @param {(storage: Storage) => T} use
 */
function withStorage(use) {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}
