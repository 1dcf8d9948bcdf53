// The service writes for programmers. These are the page's words and units for its fields, codes and values.

/** @import {Problem, Reason, Recipe, Warning} from "./types.js" */
import { quantity, stated } from "../ui/format.js";
import { KEY_POINTS, MATERIALS, METHODS, MODEL_WORDS, PARAMETERS, QUANTITY_CODES, quantityOf } from "./quantities.js";

/** @type {Record<string, string>} Each takes an article. */
const NOUNS = {
  ...Object.fromEntries(Object.entries({ ...KEY_POINTS, ...PARAMETERS }).map(([field, { words }]) => [field, words])),
  ...Object.fromEntries(QUANTITY_CODES.map((code) => [code, quantityOf(code).words])),
  temperatureC: "temperature",
  irradianceWm2: "irradiance",
  areaCm2: "area",
  cellAreaCm2: "area of one cell",
  calibratedIscA: "calibrated current",
  cellsInSeries: "number of cells in series",
  voltageColumn: "voltage column",
  currentColumn: "current column",
  timeColumn: "time column",
  monitorColumn: "lamp column",
  voltageUnit: "voltage unit",
  currentUnit: "current unit",
  joinLegs: "setting “Keep both legs as one curve”",
  timeS: "time of each reading",
  monitorWm2: "lamp monitor",
  voltageV: "voltage",
  currentA: "current",
  voltageRange: "fit's voltage range",
  minV: "fit's lowest voltage",
  maxV: "fit's highest voltage",
  maxChiSquare: "limit on the fit error",
  alphaAPerK: "coefficient α",
  alphaPerK: "relative coefficient α",
  betaVPerK: "coefficient β",
  betaPerK: "relative coefficient β",
  gammaPerK: "coefficient γ",
  kappaOhmPerK: "curve correction κ",
  epsilonV: "voltage ε",
  bandGapEv: "band gap",
  thicknessUm: "wafer's thickness",
  dopingCm3: "wafer's doping",
  bypassDiodes: "number of bypass diodes",
  guardBand: "guard band",
};

/** @type {Record<string, string>} Each is a choice in a list on the page. */
const CHOICES = { ...MATERIALS, ...MODEL_WORDS, ...METHODS };

/** @type {[RegExp, string][]} What a program is told to send, a person does on the page. */
const ADVICE = [
  [/Set joinLegs to keep such legs as one curve/, "Settings can keep both legs as one curve"],
  [/Check that it is not in percent,/, "Check its size,"],
  [/ alphaPerK, betaPerK, b1 and b2 are fractions, not percent\./, " Check their sizes."],
  [/ Send a fraction, not percent\./, ""],
  [/ Send those to extract\/dark\./, ""],
  [/send breakdown/, "give the breakdown voltage"],
  [/Send a translation/, "Choose a translation in Settings"],
  [/, or an earlier lot's mean cell as reference/, ""],
  [
    /Send both directions as one curve, or the wafer and timeS/,
    "Keep both legs as one curve, or give the wafer in Settings and a time column in the file",
  ],
  [/ translate\/coefficients finds them from measured curves, and/, " Give them in Settings, though"],
  [/is ([\d.eE]+), but \w+ is a fraction\..*/, "is above 100 %."],
  [/\bSend (?=[a-z°])/g, "Give "],
  [/, or send /g, ", or give "],
];

/** A text in quotes is the file's own, and stays. A field may come with the path to it. */
const NAMES = new RegExp(
  `(?<![\\w])'[^']*'|\\b(?:[a-z]\\w*[/.]|\\d+/)*(${Object.keys({ ...NOUNS, ...CHOICES })
    .filter((name) => name !== "efficiency")
    .join("|")})\\b`,
  "g",
);
const NUMBER = String.raw`(-?[\d.]*\d(?:[eE][+-]?\d+)?)`;
const SMALL = new RegExp(`(?<![\\w.])${NUMBER} ([AVWΩ])(?![\\w/·])`, "g");
const BREACH = new RegExp(
  `\\b(${QUANTITY_CODES.join("|")}) is ${NUMBER}, (?:above|below) the \\w+ limit of ${NUMBER}\\.`,
  "g",
);

/** @type {Record<string, string>} */
const TITLES = {
  STEP: "A step in the curve",
  S_SHAPE: "An S-shaped curve",
  COMPLIANCE_PLATEAU: "The source reached its current limit",
  HYSTERESIS: "The two directions differ",
  SPARSE_SWEEP: "Few readings",
  LITTLE_KNEE: "Little of the knee was measured",
  NOT_CONVERGED: "The fit did not settle",
  ON_BOUND: "A parameter at the end of its range",
  MODEL_MISMATCH: "The model misses the curve",
  SECOND_DIODE_UNNEEDED: "One diode would do",
  GUESSED: "Guessed in reading the file",
  FAST_SWEEP: "Swept too fast",
  TOO_SMALL_A_LOT: "Too few cells",
};

/** @param {string} code */
export function warningTitle(code) {
  return TITLES[code] ?? capital(code.toLowerCase().replaceAll("_", " "));
}

/** @param {string} message */
export function inPlainWords(message) {
  const worded = ADVICE.reduce((text, [words, instead]) => text.replace(words, instead), message)
    .replace(SMALL, (whole, value, unit) => (Math.abs(value) < 0.1 ? stated(Number(value), unit) : whole))
    .replace(BREACH, (_, code, value, limit) => breach(code, Number(value), Number(limit)))
    .replace(NAMES, (whole, name, offset, text) => {
      if (!name || name in CHOICES) {
        return name ? `“${CHOICES[name]}”` : whole;
      }
      const before = text.slice(0, offset);
      const article = /\b(its|the|an?|no|any|with) $/i.test(before) ? "" : /(^|\. )$/.test(before) ? "The " : "the ";
      return article + NOUNS[name];
    });
  return capital(worded).replace(/[^.?]$/, "$&.");
}

/**
 * With as many digits as tell the value from its limit.
 * @param {string} code
 * @param {number} value
 * @param {number} limit
 */
function breach(code, value, limit) {
  const { words, unit } = quantityOf(code);
  const digits = [3, 4, 5, 6].find((n) => quantity(value, unit, n) !== quantity(limit, unit, n)) ?? 7;
  return `The ${words} is ${quantity(value, unit, digits)}, ${value > limit ? "above" : "below"} the limit of ${stated(limit, unit)}.`;
}

/** @param {Reason} reason */
export function reasonInWords({ code, message, quantity: name, value, limit }) {
  if (name === undefined || value === undefined || limit === undefined) {
    return inPlainWords(message);
  }
  const { words, unit } = quantityOf(name);
  if (code === "NEAR_EDGE") {
    return `The ${words}, ${quantity(value, unit, 5)}, is too near ${stated(limit, unit)} to be sure of its side.`;
  }
  return (code === "NO_GRADE" ? "It meets no grade. " : "") + breach(name, value, limit);
}

/**
 * A refusal of a recipe, with the grade or limit in place of the pointer to it.
 * @param {Problem} problem
 * @param {Recipe} recipe
 * @returns {Problem}
 */
export function recipeProblem(problem, { limits, grades }) {
  const place = /^\/recipe(?:\/grades\/(\d+))?(?:\/limits\/(\d+))?(?:\/(\w+))?$/.exec(
    problem.errors?.[0]?.pointer ?? "",
  );
  const [, g, k, field] = place ?? [];
  const grade = grades[Number(g)];
  const limit = (grade?.limits ?? limits)[Number(k)];
  if (!grade && !limit) {
    return problem;
  }
  const { words, unit } = quantityOf(limit?.quantity ?? "");
  const where = [grade && `Grade ${grade.name}`, limit && words].filter(Boolean).join(", ");
  const complaint = problem.detail
    .replace(/^\S+/, field ?? "it")
    .replace(/\b(min|max)\b/g, "the $1imum")
    .replace(new RegExp(`imum is ${NUMBER}(?!.* fraction)`), (_, value) => `imum is ${stated(Number(value), unit)}`)
    .replace(/^quantity is \w+, which /, "")
    .replace(/^(?=needs)/, "this ");
  return { ...problem, title: capital(where), detail: complaint };
}

/**
 * Why a part of an answer is missing, as a doubt about the rest.
 * @param {Problem} problem
 * @param {string} part
 * @returns {Warning}
 */
export function asDoubt({ detail }, part) {
  return { code: "NOT_COMPUTED", message: `${part}: ${detail}`, severity: "DOUBT" };
}

/** @param {string} words */
export function capital(words) {
  return words.charAt(0).toUpperCase() + words.slice(1);
}
