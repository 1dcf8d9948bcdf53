// The columns and cards that several views have.

/** @import {Entry} from "../lot/lot.js" */
/** @import {Result} from "../lot/results.js" */
/** @import {Quantity} from "../service/quantities.js" */
/** @import {Circuit, Curve, KeyPoints, Parameter, Parameters} from "../service/types.js" */
/** @import {View} from "../ui/page.js" */
/** @import {Column} from "../ui/table.js" */
import { areaOf, lacks } from "../lot/settings.js";
import { KEY_POINTS, keysOf, PARAMETERS } from "../service/quantities.js";
import { inPlainWords } from "../service/words.js";
import { ABSENT, count, digitsFor, plain, quantity, withError } from "../ui/format.js";
import { html } from "../ui/page.js";
import { label } from "../ui/parts.js";
import { tableCard } from "../ui/table.js";

/** @type {Column<{entry: Entry}>} */
export const NAME = {
  name: "Curve",
  look: "name",
  value: ({ entry }) => entry.id,
  show: ({ entry }) => html`<a href=${entry.link}>${entry.id}</a>`,
};

/** @type {Column<{problem: {detail: string}}>} */
export const REASON = { name: "Reason", look: "prose", value: ({ problem }) => inPlainWords(problem.detail) };

/**
 * @param {keyof KeyPoints} field
 * @returns {Column<{keyPoints?: KeyPoints}>}
 */
export function keyPoint(field) {
  return { ...KEY_POINTS[field], value: ({ keyPoints }) => keyPoints?.[field] };
}

/**
 * @param {Parameter} field
 * @returns {Column<Result>}
 */
export function parameter(field) {
  return {
    ...PARAMETERS[field],
    digits: 3,
    value: ({ fit, dark }) => (dark && field === "iphA" ? undefined : fit?.circuit[field]),
    error: ({ fit }) => fit?.standardErrors[field],
  };
}

/**
 * A resistance times the area that Jsc is taken over. Where that is one cell of a module, it is one cell's share.
 * @param {"rsOhm" | "rshOhm"} field
 * @returns {Column<Result>}
 */
export function timesArea(field) {
  /** @type {(ohms: number | undefined, curve: Curve) => number | undefined} */
  const scaled = (ohms, curve) => {
    const area = areaOf(curve);
    return area && ohms !== undefined ? (ohms * area) / (curve.cellAreaCm2 ? curve.cellsInSeries : 1) : undefined;
  };
  return {
    name: `${PARAMETERS[field].name}·A`,
    unit: "Ω·cm²",
    digits: 3,
    value: ({ fit, curve }) => scaled(fit?.circuit[field], curve),
    error: ({ fit, curve }) => scaled(fit?.standardErrors[field], curve),
  };
}

/**
 * The six numbers that a cell is known by.
 * @param {boolean} perArea
 * @returns {Column<Result>[]}
 */
export function mainColumns(perArea) {
  /** @type {(keyof KeyPoints)[]} */
  const points = perArea ? ["jscMaCm2", "vocV", "fillFactor", "efficiency"] : ["iscA", "vocV", "fillFactor", "pmpW"];
  return [
    ...points.map(keyPoint),
    ...(perArea ? [timesArea("rsOhm"), timesArea("rshOhm")] : [parameter("rsOhm"), parameter("rshOhm")]),
  ];
}

/**
 * The columns of a table with a row for each quantity.
 * @template {Quantity} Row
 * @param {string} title
 * @returns {Column<Row>[]}
 */
export function quantityColumns(title) {
  return [
    {
      name: title,
      look: "name",
      value: ({ name }) => name.replaceAll("_", ""),
      show: ({ name, words }) => html`${label(name)} <span class="meaning">${words}</span>`,
    },
    { name: "Unit", only: "csv", value: ({ unit }) => unit },
  ];
}

/**
 * A column of such a table: each value is in its row's unit, and may have a standard error.
 * @template {Quantity} Row
 * @param {string} name
 * @param {(row: Row) => number | undefined} value
 * @param {(row: Row) => number | undefined} [error]
 * @returns {Column<Row>}
 */
export function valueColumn(name, value, error) {
  /** @type {(of: (row: Row) => number | undefined) => (row: Row) => number | undefined} */
  const inUnit = (of) => (row) => (row.unit === "%" ? of(row) && 100 * Number(of(row)) : of(row));
  /** @param {Row} row */
  const show = (row) => estimate(value(row), error?.(row), row.unit);
  return { name, unit: "", value: inUnit(value), error: error && inUnit(error), show };
}

/**
 * @param {number | undefined} value
 * @param {number | undefined} error
 * @param {string} unit
 */
export function estimate(value, error, unit) {
  if (value === undefined || error === undefined) {
    return quantity(value, unit);
  }
  const [shown, margin] = withError(value, error, unit);
  return html`${shown} <span class="meaning">${margin}</span>`;
}

/**
 * @param {string | [View, ...View[]]} heading
 * @param {Circuit} circuit
 * @param {Parameters} [errors]
 * @param {{errorName?: string, free?: Parameter[], below?: View}} options A parameter that is not free is held.
 */
export function circuitCard(heading, circuit, errors, { errorName = "Standard error", free, below } = {}) {
  const rows = keysOf(PARAMETERS).flatMap((field) => {
    const [value, error] = [circuit[field], errors?.[field]];
    const held = free?.includes(field) === false;
    return value === undefined || (field === "iphA" && value === 0)
      ? []
      : [{ ...PARAMETERS[field], value, error, held }];
  });
  /** @param {(typeof rows)[number]} row */
  const cells = ({ value, error, unit, held }) =>
    held || error === undefined ? [quantity(value, unit), held ? "held" : ABSENT] : withError(value, error, unit);
  /** @type {Column<(typeof rows)[number]>[]} */
  const columns = [
    ...quantityColumns("Parameter"),
    {
      name: "Value",
      unit: "",
      value: ({ value, error }) => Number(value.toPrecision(error ? digitsFor(value, error) : 5)),
      show: (row) => cells(row)[0],
    },
    {
      name: errorName,
      unit: "",
      value: ({ error, held }) => (held ? "held" : error && Number(error.toPrecision(2))),
      show: (row) => cells(row)[1],
    },
  ];
  return tableCard("circuit", heading, errors ? columns : columns.slice(0, -1), rows, { below });
}

/**
 * The conditions that a curve is taken to have been measured under.
 * @param {Curve} curve
 */
export function conditions(curve) {
  const { temperatureC = 25, irradianceWm2, areaCm2, cellsInSeries } = curve;
  return [
    `${plain(temperatureC)} °C${lacks(curve).temperatureC ? " assumed" : ""}`,
    irradianceWm2 !== undefined && `${plain(irradianceWm2)} W/m²`,
    areaCm2 !== undefined && `${plain(areaCm2)} cm²`,
    cellsInSeries > 1 && `${count(cellsInSeries, "cell")} in series`,
  ]
    .filter(Boolean)
    .join(" · ");
}
