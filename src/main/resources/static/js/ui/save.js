// Files for the user to keep.

/**
 * @param {string} name
 * @param {Blob} content
 */
export function save(name, content) {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * The byte order mark tells Excel that the text is UTF-8.
 * @param {string} name Without its ending.
 * @param {(string | number | undefined)[][]} rows
 */
export function saveCsv(name, rows) {
  const lines = rows.map((row) => `${row.map(cell).join(",")}\r\n`);
  save(`${name}.csv`, new Blob(["\ufeff", ...lines], { type: "text/csv" }));
}

/**
 * Text that a spreadsheet would run as a formula gets an apostrophe, as in the service's own CSV.
 * @param {string | number | undefined} value
 */
function cell(value = "") {
  if (typeof value === "number") {
    return String(value);
  }
  const text = value.replace(/^(?=\s*[=+\-@])/, "'");
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/**
 * Such as "Voc (mV)".
 * @param {string} name One of the page's labels.
 * @param {string | undefined} unit
 */
export function csvHeading(name, unit) {
  return name.replaceAll("_", "") + (unit ? ` (${unit})` : "");
}
