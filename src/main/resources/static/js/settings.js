// The settings form, as options for the API.

import { Failure } from "./api.js";
import { byId } from "./dom.js";

/** @typedef {Record<string, string>} Options Options of `import` as they were typed, without the blank ones. */

/** What the page calls the API's fields. */
const WORDS = {
  temperatureC: "temperature",
  irradianceWm2: "irradiance",
  areaCm2: "area in cm²",
  cellsInSeries: "number of cells in series",
  voltageColumn: "voltage column",
  currentColumn: "current column",
  voltageUnit: "voltage unit",
  currentUnit: "current unit",
  voltageRange: "fit's voltage range",
  minV: "fit's lowest voltage",
  maxV: "fit's highest voltage",
  iphA: "photocurrent",
  i01A: "saturation current I₀₁",
  i02A: "saturation current I₀₂",
  rsOhm: "series resistance",
  rshOhm: "shunt resistance",
  iscA: "short-circuit current in A",
  vocV: "open-circuit voltage in V",
  maxChiSquare: "limit on the fit error",
};

/** A name in quotes is the file's own, and stays. */
const FIELD_NAMES = new RegExp(`(?<!')\\b(${Object.keys(WORDS).join("|")})\\b(?!')`, "g");
const NUMERIC = ["temperatureC", "irradianceWm2", "areaCm2", "cellsInSeries"];
const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

const form = byId("settings", HTMLFormElement);
const reading = byId("reading", HTMLFieldSetElement);
const readingFields = /** @type {(HTMLInputElement | HTMLSelectElement)[]} */ ([...reading.elements]);

/** @type {Options} */
let edited = {};

/**
 * Tells of each change at once, and whether more typing may follow.
 * @param {(typing: boolean) => void} listener
 */
export function onChange(listener) {
  byId("to-settings", HTMLButtonElement).addEventListener("click", () => form.querySelector("select")?.focus());
  form.addEventListener("submit", (event) => event.preventDefault());
  /** @param {boolean} typing */
  const changed = (typing) => {
    for (const { name, value } of readingFields) {
      if (value.trim()) {
        edited[name] = value.trim();
      } else {
        delete edited[name];
      }
    }
    listener(typing);
  };
  form.addEventListener("input", (event) => event.target instanceof HTMLInputElement && changed(true));
  form.addEventListener("change", (event) => event.target instanceof HTMLSelectElement && changed(false));
}

/**
 * Has the fields for conditions and columns edit these options.
 * @param {Options} options
 * @param {Options} inherited What holds where a field is blank.
 * @param {string} scope Which files they apply to, in words.
 */
export function edit(options, inherited, scope) {
  byId("scope", HTMLElement).textContent = scope;
  for (const field of readingFields) {
    const blank = inherited[field.name] ?? "from file";
    if (field instanceof HTMLSelectElement) {
      field.options[0].text = blank;
    } else {
      field.placeholder = blank;
    }
    if (options !== edited) {
      field.value = options[field.name] ?? "";
    }
  }
  edited = options;
}

/**
 * Moves to the field that a message asks for.
 * @param {string} message
 */
export function focusFieldIn(message) {
  const field = form.elements.namedItem(message.match(FIELD_NAMES)?.[0] ?? "");
  (field instanceof HTMLElement ? field : readingFields[0]).focus();
}

/** @param {Options} options */
export function importQuery(options) {
  for (const name of NUMERIC.filter((name) => name in options)) {
    number(name, options[name]);
  }
  return new URLSearchParams(options);
}

export function fitOptions() {
  return { model: valueOf("model"), objective: valueOf("objective"), voltageRange: voltageRange() };
}

export function darkOptions() {
  return { model: valueOf("darkModel"), voltageRange: voltageRange() };
}

export function screenOptions() {
  const max = fraction("The limit on the deviation", valueOf("maxDeviation"));
  return {
    ...fitOptions(),
    maxChiSquare: fraction("The limit on the fit error", valueOf("maxFitError")),
    limits: max === undefined ? [] : [{ quantity: "DEVIATION", max }],
  };
}

/**
 * A message of the service, with the form's words for the fields that it names.
 * @param {string} message
 */
export function inPlainWords(message) {
  return message.replace(FIELD_NAMES, (name, _, offset) => {
    const before = message.slice(0, offset);
    const article = /\b(its|the|an?) $/i.test(before) ? "" : /(^|\. )$/.test(before) ? "The " : "the ";
    return article + WORDS[/** @type {keyof WORDS} */ (name)];
  });
}

function voltageRange() {
  const [minV, maxV] = ["minV", "maxV"].map((name) => (valueOf(name) ? number(name, valueOf(name)) : undefined));
  return minV === undefined && maxV === undefined ? undefined : { minV, maxV };
}

/** @param {string} name */
function valueOf(name) {
  return /** @type {HTMLInputElement} */ (form.elements.namedItem(name)).value.trim();
}

/**
 * @param {string} name
 * @param {string} percent
 */
function fraction(name, percent) {
  if (percent && number(name, percent) <= 0) {
    throw invalid(`${name} must be above 0 %.`);
  }
  return percent ? Number(percent) / 100 : undefined;
}

/**
 * A comma is refused, since "1,000" is a thousand to some and one to others.
 * @param {string} name
 * @param {string} text
 */
function number(name, text) {
  if (!NUMBER.test(text) || !Number.isFinite(Number(text))) {
    throw invalid(`${name} must be a number such as 12.5, not '${text}'.`);
  }
  return Number(text);
}

/** @param {string} detail */
function invalid(detail) {
  return new Failure({ code: "INVALID_FIELD", title: "Invalid setting", detail }, true);
}
