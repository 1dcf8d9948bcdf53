// Where the page is. The address is "#lot" or "#curve/<file>/<curve>", so the browser's Back button works.

/** @import {Entry, Lot} from "./lot.js" */
import { byId, element, fill } from "./dom.js";

const tabs = byId("tabs", HTMLElement);
const lotTab = byId("lot-tab", HTMLAnchorElement);
const curveTab = byId("curve-tab", HTMLAnchorElement);
const picker = byId("picker", HTMLElement);
const list = byId("curves", HTMLSelectElement);
const previous = byId("previous", HTMLButtonElement);
const next = byId("next", HTMLButtonElement);

/** @type {Entry[]} */
let listed = [];

/** @param {() => Promise<void>} listener */
export function onNavigation(listener) {
  /** @param {number} index */
  const pick = (index) => {
    if (listed[index]) {
      list.selectedIndex = index;
      history.replaceState(null, "", listed[index].link);
      listener();
    }
  };
  addEventListener("hashchange", async ({ oldURL }) => {
    scrollTo(0, 0);
    await listener();
    // Back in the lot, carry on from the cell that was left.
    if (!document.activeElement?.matches("a, button, input, select")) {
      [...byId("view", HTMLElement).querySelectorAll("a")].find((link) => link.href === oldURL)?.focus();
    }
  });
  list.addEventListener("change", () => pick(list.selectedIndex));
  previous.addEventListener("click", () => pick(list.selectedIndex - 1));
  next.addEventListener("click", () => pick(list.selectedIndex + 1));
}

/**
 * The file that the address names, if any.
 * @param {Lot} lot
 */
export function addressedSource(lot) {
  const match = /^#curve\/(\d+)\/\d+$/.exec(location.hash);
  return match ? lot.sources.at(Number(match[1])) : undefined;
}

/**
 * The curve that the address names. A file read with other options may have fewer, and then it is the first.
 * @param {Lot} lot
 */
export function addressedEntry(lot) {
  const source = addressedSource(lot);
  const entries = lot.entries.filter((entry) => entry.source === source);
  return entries.find(({ link }) => link === location.hash) ?? entries.at(0);
}

/**
 * @param {Entry[]} entries
 * @param {Entry} [entry] The one on show, unless the lot is.
 */
export function showPlace(entries, entry) {
  if (entries !== listed) {
    listed = entries;
    fill(
      list,
      entries.map(({ id }) => element("option", {}, id)),
    );
    curveTab.href = entries[0]?.link ?? "#lot";
  }
  tabs.hidden = entries.length < 2;
  picker.hidden = tabs.hidden || !entry;
  lotTab.ariaCurrent = entry ? null : "page";
  curveTab.ariaCurrent = entry ? "page" : null;
  if (entry) {
    curveTab.href = entry.link;
    list.selectedIndex = entries.indexOf(entry);
    previous.ariaDisabled = String(entry === entries[0]);
    next.ariaDisabled = String(entry === entries.at(-1));
  }
}
