// The pieces that the views share.

/** @import {Child} from "./dom.js" */
/** @import {Circuit, Curve, Parameter, Parameters, Problem, Warning} from "./types.js" */
import { box, byId, element, label } from "./dom.js";
import { ABSENT, count, plain, quantity, withError } from "./format.js";
import { inPlainWords } from "./settings.js";
import { shortTable } from "./table.js";

/** @type {[Parameter, string, string, string][]} Field, symbol, meaning and unit. */
const PARAMETERS = [
  ["iphA", "I_ph", "photocurrent", "A"],
  ["i01A", "I_01", "saturation current", "A"],
  ["n1", "n_1", "ideality", ""],
  ["i02A", "I_02", "saturation current", "A"],
  ["n2", "n_2", "ideality", ""],
  ["rsOhm", "R_s", "series resistance", "Ω"],
  ["rshOhm", "R_sh", "shunt resistance", "Ω"],
];

/**
 * @param {string} id
 * @param {string | [string, Child]} heading A title, perhaps with a control beside it.
 * @param {Child[]} content
 */
export function card(id, heading, ...content) {
  const [title, control] = typeof heading === "string" ? [heading] : heading;
  const header = element("header", {}, element("h3", {}, title), control);
  return element("section", { id, className: "card" }, header, ...content);
}

/** @param {string} text */
export function hint(text) {
  return element("p", { className: "hint" }, text);
}

/**
 * The numbers to see first, and the way to the warnings that qualify them.
 * @param {[string, string][]} pairs Label and value.
 * @param {Warning[]} warnings Those of the view's warning card.
 */
export function figures(pairs, warnings) {
  const onclick = () => byId("warnings", HTMLElement).focus();
  const button = element("button", { onclick }, `${messagesOf(warnings).length} to read`);
  const notice = warnings.length > 0 && box("notice", element("dt", {}, "Warnings"), element("dd", {}, button));
  const items = pairs.map(([name, value]) => box("", element("dt", {}, label(name)), element("dd", {}, value)));
  return element("dl", { className: "figures" }, ...items, notice);
}

/**
 * @param {string} symbol
 * @param {string} meaning
 */
export function term(symbol, meaning) {
  return element("span", {}, label(symbol), " ", element("span", { className: "meaning" }, meaning));
}

/**
 * @param {Circuit} circuit
 * @param {Parameters} errors
 * @param {string} errorName
 * @param {string} model
 */
export function parameterTable(circuit, errors, errorName, model) {
  const rows = PARAMETERS.flatMap(([field, symbol, meaning, unit]) => {
    const [value, error] = [circuit[field], errors[field]];
    if (value === undefined || (field === "iphA" && value === 0)) {
      return [];
    }
    const held = model === "DOUBLE_DIODE_FIXED" && meaning === "ideality";
    const cells = held
      ? [plain(value), "held"]
      : error === undefined
        ? [quantity(value, unit), ABSENT]
        : withError(value, error, unit);
    return [[term(symbol, meaning), ...cells]];
  });
  return shortTable(["Parameter", "Value", errorName], rows);
}

/**
 * The conditions that a curve is taken to have been measured under.
 * @param {Curve} curve
 */
export function conditions({ temperatureC, irradianceWm2, areaCm2, cellsInSeries }) {
  return [
    `${plain(temperatureC)} °C`,
    irradianceWm2 !== undefined && `${plain(irradianceWm2)} W/m²`,
    areaCm2 !== undefined && `${plain(areaCm2)} cm²`,
    cellsInSeries > 1 && `${count(cellsInSeries, "cell")} in series`,
  ]
    .filter(Boolean)
    .join(" · ");
}

/** @param {Warning[]} warnings */
export function warningCard(warnings) {
  const items = messagesOf(warnings).map((message) => element("li", {}, message));
  const list = element("ul", { className: "warnings" }, ...items);
  return items.length > 0 && Object.assign(card("warnings", "Warnings", list), { tabIndex: -1 });
}

/** @param {Warning[]} warnings */
function messagesOf(warnings) {
  return [...new Set(warnings.map(({ message }) => inPlainWords(message)))];
}

/**
 * @param {Omit<Problem, "code">} problem
 * @param {Child} [remedy]
 */
export function problemNote({ title, detail }, remedy) {
  return box("problem", element("h3", {}, title), element("p", {}, inPlainWords(detail)), remedy);
}
