// Tables that sort, turn pages and save themselves. On screen they hold one page of rows, and on paper all.

/** @import {View} from "./page.js" */
import { button } from "./fields.js";
import { ABSENT, decade, digitsFor, fixed, scaleFor, significant } from "./format.js";
import { byName, quantile } from "./numbers.js";
import { html, isPrinting, nothing } from "./page.js";
import { card, label } from "./parts.js";
import { csvHeading, saveCsv } from "./save.js";

const CSV_DIGITS = 5;
const SORTABLE_FROM = 8;

/**
 * @template Row
 * @typedef {object} Column
 * @property {string} name
 * @property {(row: Row) => number | string | undefined} value What is sorted and saved, and by default shown.
 * @property {string} [unit] Of a column of numbers, which may be "". Other columns are text.
 * @property {number} [digits] Significant ones, of a typical value. 0 is for whole numbers.
 * @property {(row: Row) => number | undefined} [error] The standard error, which the CSV has beside the value.
 * @property {(row: Row) => View} [show] In place of the value, where it gives something.
 * @property {boolean} [bare] Whether `show` writes the unit, so that the heading does not.
 * @property {"screen" | "csv"} [only]
 * @property {string} [look] A class for its cells.
 */

/** @type {Map<string, {sort?: string, descending: boolean, page: number}>} So that the way back finds the same rows. */
const places = new Map();

/**
 * A card with a table.
 * @template Row
 * @param {string} id Also the name of its CSV file.
 * @param {string | [View, ...View[]]} heading
 * @param {Column<Row>[]} columns
 * @param {Row[]} rows
 * @param {{perPage?: number, above?: View, below?: View}} options
 */
export function tableCard(id, heading, columns, rows, { perPage = 25, above, below } = {}) {
  const place = places.get(id) ?? { descending: false, page: 0 };
  places.set(id, place);
  const sorted = inOrder(
    rows,
    columns.find(({ name }) => name === place.sort),
    place.descending,
  );
  const size = isPrinting() ? rows.length : perPage;
  const pages = Math.ceil(rows.length / perPage);
  place.page = Math.max(0, Math.min(place.page, pages - 1));
  const first = isPrinting() ? 0 : place.page * size;
  const shown = columns
    .filter(({ only, look, value }) => only !== "csv" && (look !== "prose" || rows.some(value)))
    .map((column) => laidOut(column, rows));

  /** @param {(typeof shown)[number]} column */
  const head = ({ name, title, look }) => {
    const sort = () =>
      Object.assign(place, { sort: name, descending: place.sort === name && !place.descending, page: 0 });
    const order = place.sort !== name ? nothing : place.descending ? "descending" : "ascending";
    return html`<th scope="col" class=${look} aria-sort=${order}>
      ${rows.length > SORTABLE_FROM && !isPrinting() ? button(`sort ${name}`, title, sort) : title}
    </th>`;
  };
  /** @param {Row} row */
  const line = (row) =>
    html`<tr>
      ${shown.map(({ cell, look }) => html`<td class=${look}>${cell(row)}</td>`)}
    </tr>`;
  const pager = html`<div class="pager">
    ${first + 1}–${Math.min(rows.length, first + size)} of ${rows.length}
    ${button("previous-page", "‹", () => place.page--, { says: "Previous page" })}
    ${button("next-page", "›", () => place.page++, { says: "Next page" })}
  </div>`;
  const csv = button("csv", "CSV", () => saveCsv(id, csvRows(columns, sorted)), {
    look: "quiet",
    says: "Save the table as CSV",
  });
  return card(
    id,
    typeof heading === "string" ? [heading, csv] : [...heading, csv],
    above,
    html`<div class="scroll">
      <table class=${shown.length > 4 || shown.some(({ look }) => look === "prose") ? "wide" : ""}>
        <thead>
          <tr>
            ${shown.map(head)}
          </tr>
        </thead>
        <tbody>
          ${sorted.slice(first, first + size).map(line)}
        </tbody>
      </table>
    </div>`,
    pages > 1 ? pager : undefined,
    below,
  );
}

/**
 * Rows without a value come last either way.
 * @template Row
 * @param {Row[]} rows
 * @param {Column<Row> | undefined} column
 * @param {boolean} descending
 */
function inOrder(rows, column, descending) {
  if (!column) {
    return rows;
  }
  return rows
    .map((row) => ({ row, value: column.value(row) }))
    .sort(({ value: a }, { value: b }) =>
      a === undefined || b === undefined
        ? Number(a === undefined) - Number(b === undefined)
        : (descending ? -1 : 1) * (typeof a === "number" && typeof b === "number" ? a - b : byName(`${a}`, `${b}`)),
    )
    .map(({ row }) => row);
}

/**
 * One multiple of the unit and one number of decimals suit a column's typical value. A value that they would rob of its
 * digits, or give far too many, has its own.
 * @template Row
 * @param {Column<Row>} column
 * @param {Row[]} rows
 */
function laidOut({ name, value, unit, digits = 4, show, bare, look = unit === undefined ? "text" : "" }, rows) {
  const sizes = unit === undefined ? [] : rows.map((row) => Math.abs(Number(value(row)))).filter((size) => size > 0);
  const typical = quantile(sizes, 0.5);
  const scale = scaleFor(typical, unit ?? "");
  const usual = decade(typical * scale.factor);
  /** @param {number} number */
  const written = (number) =>
    digits === 0
      ? fixed(number, 0)
      : [0, -1].includes(decade(number) - usual) && Math.abs(usual) < 4
        ? fixed(number, digits - 1 - usual)
        : significant(number, digits);
  /** @param {Row} row */
  const cell = (row) => {
    const content = value(row);
    return show?.(row) ?? (typeof content === "number" ? written(content * scale.factor) : (content ?? ABSENT));
  };
  return {
    name,
    look,
    cell,
    title: html`<span>${label(name)}</span>${bare ? "" : html` <small>${scale.unit}</small>`}`,
  };
}

/**
 * Units do not depend on the values, so that the files of different days can be joined.
 * @template Row
 * @param {Column<Row>[]} columns
 * @param {Row[]} rows
 */
function csvRows(columns, rows) {
  const saved = columns.filter(({ only }) => only !== "screen");
  const headings = saved.flatMap(({ name, unit, error }) =>
    [name, ...(error ? [`${name} standard error`] : [])].map((title) => csvHeading(title, unit)),
  );
  /** @param {Row} row */
  const line = (row) =>
    saved.flatMap(({ value, unit, error }) => {
      const [content, spread] = [value(row), error?.(row)];
      /** @type {(number: number, digits: number) => number} */
      const rounded = (number, digits) => Number((number * (unit === "%" ? 100 : 1)).toPrecision(digits));
      const cell =
        typeof content === "number" ? rounded(content, spread ? digitsFor(content, spread) : CSV_DIGITS) : content;
      return error ? [cell, spread && rounded(spread, 2)] : [cell];
    });
  return [headings, ...rows.map(line)];
}
