// Tables. Long ones are sorted and paged here, so that the page never holds more than a screenful of rows.

/** @import {Child} from "./dom.js" */
import { box, element, fill, label } from "./dom.js";

/**
 * @template Row
 * @typedef {object} Column
 * @property {string} name
 * @property {(row: Row) => Child} show
 * @property {(row: Row) => number | string} [sortBy]
 * @property {"name" | "text"} [kind] A number, if left out.
 */

/** @typedef {{column: number, descending: boolean, page: number}} Place How a table is sorted and paged. */

const NAMES = new Intl.Collator("en", { numeric: true });

/**
 * A few rows, each headed by its first cell.
 * @param {string[]} headings
 * @param {Child[][]} rows
 */
export function shortTable(headings, rows) {
  const head = headings.map((name, k) => element("th", { scope: "col", className: k ? "" : "text" }, name));
  const body = rows.map(([first, ...rest]) =>
    element(
      "tr",
      {},
      element("th", { scope: "row", className: "text" }, first),
      ...rest.map((cell) => element("td", {}, cell)),
    ),
  );
  return box(
    "scroll",
    element("table", {}, element("thead", {}, element("tr", {}, ...head)), element("tbody", {}, ...body)),
  );
}

/**
 * @template Row
 * @param {Column<Row>[]} columns
 * @param {Row[]} rows
 * @param {number} pageSize
 * @param {Place} place Updated as the table is used, so that its owner can bring it back as it was left.
 */
export function longTable(columns, rows, pageSize, place = { column: 0, descending: false, page: 0 }) {
  const lastPage = Math.max(0, Math.ceil(rows.length / pageSize) - 1);
  const body = element("tbody");
  const position = element("span", { role: "status" });
  const [previous, next] = [-1, 1].map((step) =>
    element("button", { onclick: () => move({ page: place.page + step }) }, step < 0 ? "Previous" : "Next"),
  );
  const headings = columns.map(({ name, kind = "", sortBy }, column) => {
    const onclick = () => move({ column, descending: place.column === column && !place.descending, page: 0 });
    return element(
      "th",
      { scope: "col", className: kind },
      sortBy ? element("button", { onclick }, label(name)) : name,
    );
  });

  /** @param {Partial<Place>} change */
  function move(change) {
    Object.assign(place, change);
    place.page = Math.min(lastPage, Math.max(0, place.page));
    const { sortBy } = columns[place.column];
    const sign = place.descending ? -1 : 1;
    const first = place.page * pageSize;
    const shown = (sortBy ? rows.toSorted((a, b) => sign * compare(sortBy(a), sortBy(b))) : rows).slice(
      first,
      first + pageSize,
    );
    fill(
      body,
      shown.map((row) =>
        element("tr", {}, ...columns.map(({ show, kind = "" }) => element("td", { className: kind }, show(row)))),
      ),
    );
    headings.forEach((heading, k) => {
      heading.ariaSort = sortBy && k === place.column ? (place.descending ? "descending" : "ascending") : null;
    });
    position.textContent = `${first + 1}–${first + shown.length} of ${rows.length}`;
    // A disabled button would drop the keyboard's focus.
    previous.ariaDisabled = String(place.page === 0);
    next.ariaDisabled = String(place.page === lastPage);
  }

  move({});
  const table = element("table", {}, element("thead", {}, element("tr", {}, ...headings)), body);
  return box("", box("scroll", table), lastPage > 0 && box("actions pager", position, previous, next));
}

/**
 * @param {number | string} a
 * @param {number | string} b
 */
function compare(a, b) {
  return typeof a === "string" ? NAMES.compare(a, String(b)) : Number(a > Number(b)) - Number(a < Number(b));
}
