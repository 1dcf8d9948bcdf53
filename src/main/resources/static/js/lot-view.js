// A lot: its curves, mean cell, ranking and rejects.

/** @import {Api} from "./api.js" */
/** @import {Child} from "./dom.js" */
/** @import {Entry, Lot} from "./lot.js" */
/** @import {Place} from "./table.js" */
/** @import {Rejection, Screening} from "./types.js" */
import { refusal } from "./api.js";
import { box, download, element } from "./dom.js";
import { count, plain, quantity } from "./format.js";
import { curvesPlot, histogram } from "./lot-plots.js";
import { card, figures, hint, parameterTable, problemNote, warningCard } from "./parts.js";
import { rankingTable } from "./ranking.js";
import { inPlainWords, screenOptions } from "./settings.js";
import { longTable } from "./table.js";

const SHORT_PAGE = 10;

/** @type {WeakMap<Lot, Place>} So that the way back from a cell leads to the same rows. */
const places = new WeakMap();

/**
 * @param {Api} api
 * @param {Lot} lot
 * @param {(error: unknown) => void} fail For what goes wrong once the view is shown.
 * @returns {Promise<Child[]>}
 */
export async function lotView(api, lot, fail) {
  const options = screenOptions();
  const entries = new Map(lot.entries.map((entry) => [entry.id, entry]));
  /** @param {string} id */
  const link = (id) => element("a", { href: entries.get(id)?.link ?? "#lot" }, id);
  const unread = lot.entries.flatMap(({ id, problem }) => (problem ? [{ id, problem }] : []));
  const unreadCard = reasonCard(
    "unread",
    "Not read",
    unread,
    link,
    "Open one to set its columns, units or conditions.",
  );
  if (lot.curves.length === 0) {
    return [unreadCard];
  }
  const screening = await lot.screen(api, options).catch(refusal);
  if ("code" in screening) {
    return [
      problemNote(screening, element("a", { href: lot.entries[0].link }, "See the curves one by one")),
      unreadCard,
    ];
  }

  const { ranking, meanCell } = screening;
  const dark = screening.rejected.filter(({ problem }) => problem.code === "DARK_CURVE");
  const rejected = screening.rejected.filter(({ problem }) => problem.code !== "DARK_CURVE");
  const any = ranking.length > 0;
  const mean = any ? await api.simulate(meanCell.circuit) : undefined;
  /** @param {{id: string}[]} cells */
  const curves = (cells) => cells.flatMap(({ id }) => entries.get(id)?.curve ?? []);
  const place = places.get(lot) ?? { column: 0, descending: false, page: 0 };
  places.set(lot, place);
  const csv = csvButton(() => api.screenAsCsv(lot.curves, options), fail);
  const warnings = [...screening.warnings, ...readingWarnings(lot.entries)];
  const spread = parameterTable(meanCell.circuit, screening.spread, "Spread (1 s.d.)", options.model);

  return [
    figures(summary(screening, rejected.length, dark.length, unread.length), warnings),
    unreadCard,
    box(
      "split",
      card("curves-plot", "All curves", curvesPlot(curves(ranking), curves(rejected), mean)),
      any && card("histogram", ["Deviation", hint(closeness(screening))], histogram(ranking)),
    ),
    box(
      "split",
      box("column", reasonCard("rejected", "Rejected", rejected, link), warningCard(warnings)),
      box("column", any && card("mean-cell", "Mean cell", spread)),
    ),
    darkCard(dark, link),
    card("ranking", ["Ranking", csv], any ? rankingTable(ranking, link, place) : hint("No cell is accepted.")),
  ];
}

/**
 * @param {Screening} screening
 * @param {number} rejected
 * @param {number} dark
 * @param {number} unread
 * @returns {[string, string][]}
 */
function summary({ ranking, meanCell }, rejected, dark, unread) {
  const mean = ranking.length > 0 ? meanCell.keyPoints : undefined;
  /** @type {[string, number][]} */
  const others = [
    ["Dark", dark],
    ["Not read", unread],
  ];
  return [
    ["Accepted", String(ranking.length)],
    ["Rejected", String(rejected)],
    ...others.filter(([, n]) => n > 0).map(([name, n]) => /** @type {[string, string]} */ ([name, String(n)])),
    ["Mean cell P_mp", quantity(mean?.pmpW, "W")],
    ["I_sc", quantity(mean?.iscA, "A")],
    ["V_oc", quantity(mean?.vocV, "V")],
    ["Fill factor", quantity(mean?.fillFactor, "%")],
  ];
}

/** @param {Screening} screening */
function closeness({ deviationCounts }) {
  return deviationCounts
    .slice(0, 2)
    .map(({ deviation, cells }) => `${cells} within ${plain(100 * deviation)} %`)
    .join(", ");
}

/**
 * @param {string} id
 * @param {string} title
 * @param {Rejection[]} rejections
 * @param {(id: string) => Node} link
 * @param {string} [advice]
 */
function reasonCard(id, title, rejections, link, advice) {
  const table = longTable(
    [
      { name: "Name", kind: "name", show: (row) => link(row.id) },
      { name: "Reason", kind: "text", show: (row) => inPlainWords(row.problem.detail) },
    ],
    rejections,
    SHORT_PAGE,
  );
  return rejections.length > 0 && card(id, [title, advice && hint(advice)], table);
}

/**
 * @param {Rejection[]} dark
 * @param {(id: string) => Node} link
 */
function darkCard(dark, link) {
  const links = dark.slice(0, SHORT_PAGE).map(({ id }) => box("name", link(id)));
  const rest = dark.length > SHORT_PAGE && `and ${dark.length - SHORT_PAGE} more, which the CSV lists`;
  return dark.length > 0 && card("dark", ["Dark curves, not ranked", box("links", ...links, rest)]);
}

/**
 * @param {() => Promise<Blob>} request
 * @param {(error: unknown) => void} fail
 */
function csvButton(request, fail) {
  const button = element("button", { id: "csv" }, "Download CSV");
  button.addEventListener("click", async () => {
    if (button.ariaDisabled !== "true") {
      Object.assign(button, { ariaDisabled: "true", textContent: "Preparing CSV…" });
      await request().then((content) => download("screening.csv", content), fail);
      Object.assign(button, { ariaDisabled: "false", textContent: "Download CSV" });
    }
  });
  return button;
}

/**
 * What was guessed in reading the files, each thing once.
 * @param {Entry[]} entries
 */
function readingWarnings(entries) {
  /** @type {Map<string, string[]>} */
  const files = new Map();
  for (const [source, warnings] of new Map(entries.map((entry) => [entry.source, entry.warnings]))) {
    for (const { message } of warnings) {
      const names = files.get(message) ?? [];
      names.push(source.file.name);
      files.set(message, names);
    }
  }
  const all = [...files].sort(([, a], [, b]) => b.length - a.length);
  const shown = all
    .slice(0, SHORT_PAGE)
    .map(([message, names]) => `${names.length > 1 ? count(names.length, "file") : names[0]}: ${message}`);
  const rest =
    all.length > SHORT_PAGE
      ? [`The curves' own pages have ${count(all.length - SHORT_PAGE, "more warning")} from reading.`]
      : [];
  return [...shown, ...rest].map((message) => ({ code: "GUESSED", message }));
}
