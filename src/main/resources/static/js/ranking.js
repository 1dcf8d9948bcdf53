// The sortable table of a lot's accepted cells.

/** @import {Column, Place} from "./table.js" */
/** @import {RankedCell} from "./types.js" */
import { element } from "./dom.js";
import { ABSENT, decade, fixed, scaleFor, significant } from "./format.js";
import { quantile } from "./numbers.js";
import { inPlainWords } from "./settings.js";
import { longTable } from "./table.js";

/** @typedef {RankedCell & {rank: number}} Row */

const PAGE_SIZE = 25;

/** @type {[string, string, number, (cell: RankedCell) => number | undefined][]} Name, unit, digits and value. */
const QUANTITIES = [
  ["Deviation", "%", 3, (cell) => cell.deviation],
  ["P_mp", "W", 4, (cell) => cell.keyPoints.pmpW],
  ["I_sc", "A", 4, (cell) => cell.keyPoints.iscA],
  ["V_oc", "V", 4, (cell) => cell.keyPoints.vocV],
  ["FF", "%", 4, (cell) => cell.keyPoints.fillFactor],
  ["η", "%", 4, (cell) => cell.keyPoints.efficiency],
  ["R_s", "Ω", 3, (cell) => cell.circuit.rsOhm],
  ["R_sh", "Ω", 3, (cell) => cell.circuit.rshOhm],
  ["Fit error", "%", 2, (cell) => cell.errors.chiSquare],
];

/**
 * @param {RankedCell[]} ranking
 * @param {(id: string) => Node} link
 * @param {Place} place
 */
export function rankingTable(ranking, link, place) {
  const rows = ranking.map((cell, k) => ({ ...cell, rank: k + 1 }));
  /** @type {Column<Row>[]} */
  const columns = [
    { name: "Rank", kind: "text", show: (row) => String(row.rank), sortBy: (row) => row.rank },
    { name: "Cell", kind: "name", show: (row) => link(row.id), sortBy: (row) => row.id },
    ...QUANTITIES.map((quantity) => numberColumn(rows, ...quantity)),
    { name: "Warnings", show: warningCount, sortBy: (row) => row.warnings.length },
  ];
  return longTable(columns, rows, PAGE_SIZE, place);
}

/**
 * One unit and one number of decimals, which suit the median, so that a column can be read downwards.
 * @param {Row[]} rows
 * @param {string} name
 * @param {string} baseUnit
 * @param {number} digits
 * @param {(cell: RankedCell) => number | undefined} valueOf
 * @returns {Column<Row>}
 */
function numberColumn(rows, name, baseUnit, digits, valueOf) {
  const median = quantile(
    rows.flatMap((row) => valueOf(row) ?? []),
    0.5,
  );
  const { factor, unit } = scaleFor(median, baseUnit);
  const decimals = Math.min(6, digits - 1 - decade(median * factor));
  /** @param {number} value */
  const text = (value) => (value >= 1e5 || value < 10 ** -decimals ? significant(value, 2) : fixed(value, decimals));
  return {
    name: `${name}, ${unit}`,
    show(row) {
      const value = valueOf(row);
      return value === undefined ? ABSENT : text(value * factor);
    },
    sortBy: (row) => valueOf(row) ?? Infinity,
  };
}

/** @param {Row} row */
function warningCount({ warnings }) {
  const title = warnings.map(({ message }) => inPlainWords(message)).join("\n");
  return warnings.length === 0 ? ABSENT : element("span", { title }, String(warnings.length));
}
