// Warnings, the doubts before the notes, and each kind once however many curves have it.

/** @import {Warning} from "../service/types.js" */
/** @import {View} from "./page.js" */
/** @import {Column} from "./table.js" */
import { inPlainWords, warningTitle } from "../service/words.js";
import { count } from "./format.js";
import { groupBy } from "./numbers.js";
import { html, isPrinting, nothing } from "./page.js";
import { card, hint } from "./parts.js";

const MOST_MESSAGES = 8;
const MOST_NAMES = 4;

/** @typedef {Warning & {about?: {id: string, link?: string, kind?: string}}} Remark Perhaps about one of many curves. */

/** @param {Warning} warning */
function isDoubt({ severity }) {
  return severity !== "NOTE";
}

/**
 * @param {Warning[][]} lists
 * @returns {Warning[]}
 */
export function distinct(...lists) {
  return [...new Map(lists.flat().map((warning) => [warning.message, warning])).values()];
}

/** @param {Remark[]} remarks */
export function warningCard(remarks) {
  /** @type {(title: string, look: string, some: Remark[]) => View} */
  const part = (title, look, some) =>
    some.length === 0
      ? nothing
      : html`<h4>${title}</h4>
          <ul class=${look}>
            ${[...groupBy(some, ({ code }) => code)].map(kind)}
          </ul>`;
  return remarks.length === 0
    ? nothing
    : card(
        "warnings",
        "Warnings",
        part("Doubts: some numbers may be wrong", "doubts", remarks.filter(isDoubt)),
        part(
          "Notes: the numbers stand",
          "notes",
          remarks.filter((remark) => !isDoubt(remark)),
        ),
      );
}

/** @param {[string, Remark[]]} group */
function kind([code, remarks]) {
  const messages = [...groupBy(remarks, ({ message }) => message)];
  const curves = new Set(remarks.flatMap(({ about }) => about?.id ?? [])).size;
  const shown = isPrinting() ? messages : messages.slice(0, MOST_MESSAGES);
  const lines = shown.map(([message, some]) => html`<p>${names(some)}${inPlainWords(message)}</p>`);
  const more = messages.length - shown.length;
  return curves === 0
    ? html`<li><b>${warningTitle(code)}</b>${lines}</li>`
    : html`<li>
        <details ?open=${isPrinting()}>
          <summary>
            <b>${warningTitle(code)}</b> · ${count(curves, remarks.find(({ about }) => about)?.about?.kind ?? "curve")}
          </summary>
          ${lines}${more > 0 ? hint(`The printed report has ${more} more.`) : nothing}
        </details>
      </li>`;
}

/** @param {Remark[]} remarks */
function names(remarks) {
  const curves = remarks.flatMap(({ about }) => about ?? []);
  const most = isPrinting() ? Infinity : MOST_NAMES;
  const links = curves
    .slice(0, most)
    .map(({ id, link }, k) => html`${k > 0 ? ", " : ""}<a href=${link ?? nothing}>${id}</a>`);
  return curves.length > 0 ? [links, curves.length > most ? ` and ${curves.length - most} more` : "", ": "] : "";
}

/**
 * How many there are, as a way to the card that has them.
 * @param {Remark[]} remarks
 * @returns {[string, View][]} For `figures`.
 */
export function warningFigure(remarks) {
  const kinds = remarks.some(({ about }) => about)
    ? [...groupBy(remarks, (r) => r.code + r.severity).values()].map(([first]) => first)
    : distinct(remarks);
  const go = () => document.getElementById("warnings")?.focus();
  return kinds.length === 0
    ? []
    : [["Warnings", html`<button name="warnings" class="bare" @click=${go}>${badge(kinds)}</button>`]];
}

/** @param {Warning[]} warnings */
function badge(warnings) {
  const doubts = warnings.filter(isDoubt);
  const titles = [...new Set(warnings.map(({ code }) => warningTitle(code)))].join(", ");
  return html`<span class="badge ${doubts.length > 0 ? "doubt" : ""}" title=${titles}
    >${doubts.length > 0 ? count(doubts.length, "doubt") : count(warnings.length, "note")}</span
  >`;
}

/**
 * A count on screen, and every word in the CSV.
 * @template Row
 * @param {(row: Row) => Warning[]} of
 * @returns {Column<Row>[]}
 */
export function warningColumns(of) {
  /** @param {boolean} doubts */
  const words = (doubts) => (/** @type {Row} */ row) =>
    of(row)
      .filter((warning) => isDoubt(warning) === doubts)
      .map(({ message }) => inPlainWords(message))
      .join(" ");
  return [
    {
      name: "Warnings",
      only: "screen",
      look: "flag",
      value: (row) => of(row).filter(isDoubt).length + of(row).length / 100,
      show: (row) => (of(row).length > 0 ? badge(of(row)) : ""),
    },
    { name: "Doubts", only: "csv", value: words(true) },
    { name: "Notes", only: "csv", value: words(false) },
  ];
}
