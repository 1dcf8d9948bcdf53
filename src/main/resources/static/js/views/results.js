// What did each curve give?

/** @import {Entry} from "../lot/lot.js" */
/** @import {Result} from "../lot/results.js" */
/** @import {Trace} from "../plot/types.js" */
/** @import {Problem} from "../service/types.js" */
/** @import {Column} from "../ui/table.js" */
import { grouper, grouping } from "../lot/groups.js";
import { close, isReadable, lot } from "../lot/lot.js";
import { askResults, remarksOf } from "../lot/results.js";
import { areaOf, lacks, perArea } from "../lot/settings.js";
import { chart, PALETTE } from "../plot/chart.js";
import { KEY_POINTS, keysOf, PARAMETERS } from "../service/quantities.js";
import { inPlainWords } from "../service/words.js";
import { button, checkField, numberField, textField } from "../ui/fields.js";
import { count, quantity } from "../ui/format.js";
import { act, html, live } from "../ui/page.js";
import { awaited, box, card, heading, hint } from "../ui/parts.js";
import { tableCard } from "../ui/table.js";
import { warningCard, warningColumns } from "../ui/warnings.js";
import { keyPoint, mainColumns, NAME, parameter, REASON, timesArea } from "./columns.js";
import { basisSwitch, currentAxis, quadrant } from "./curves-plot.js";
import { missingNote } from "./missing.js";
import { settingsPanel } from "./settings-panel.js";

const state = { filter: "", group: "", whole: false };

/** @param {Entry[]} entries */
export function resultsView(entries) {
  const curves = entries.filter(isReadable).length;
  const unread = entries.flatMap((entry) => (entry.problem ? [{ entry, problem: entry.problem }] : []));
  const toUnread = () => document.getElementById("unread")?.focus();
  return [
    heading(
      `${count(curves, "curve")} from ${count(lot.sources.length, "file")}`,
      unread.length > 0 ? button("to-unread", `${unread.length} not read`, toUnread, { look: "alert" }) : undefined,
      button("close-all", "Close all", () => close(entries, entries)),
    ),
    settingsPanel(),
    curves > 0 ? awaited(askResults(entries), "Fitting", (results) => overview(results, entries)) : undefined,
    unread.length > 0 ? unreadCard(unread) : undefined,
  ];
}

/**
 * @param {Result[]} results
 * @param {Entry[]} entries
 */
function overview(results, entries) {
  const groupOf = grouper(entries);
  const wanted = state.filter.trim().toLowerCase();
  const rows = results.filter(({ entry }) => `${entry.id}\n${groupOf(entry)}`.toLowerCase().includes(wanted));
  const ticked = results.filter(({ entry }) => lot.ticked.has(entry.link));
  const curves = results.map(({ curve }) => curve);
  const refused = rows.flatMap(({ entry, problem }) => (problem ? [{ entry, problem }] : []));
  const find = textField("Find", state, "filter", { blank: "name or group", eager: true });
  return [
    missingNote(
      results.filter(({ dark, problem, stuck }) => !dark && (!problem || stuck)).map(({ entry }) => entry.curve),
    ),
    box(
      "split",
      tableCard("results", ["Results", find, basisSwitch(curves)], columns(results, groupOf), rows, {
        above: tickBar(rows, ticked, entries),
        below: hint(
          "Key points come from the readings, and resistances from the fit. The CSV adds all parameters, their standard errors and the warnings.",
        ),
      }),
      box(
        "stack",
        overlay(ticked.length > 0 ? ticked : rows, ticked.length > 0, groupOf),
        warningCard(remarksOf(rows)),
      ),
    ),
    refused.length > 0 ? refusedCard(refused) : undefined,
  ];
}

/**
 * @param {Result[]} results
 * @param {(entry: Entry) => string} groupOf
 * @returns {Column<Result>[]}
 */
function columns(results, groupOf) {
  const density = perArea(results.map(({ curve }) => curve));
  const absolute = mainColumns(false);
  const efficient = results.some(({ keyPoints }) => keyPoints?.efficiency !== undefined);
  const main = density ? mainColumns(true) : [...absolute, ...(efficient ? [keyPoint("efficiency")] : [])];
  /** @type {Column<Result>[]} A curve without an area shows what it has. */
  const shown = main.map((column, k) => ({
    ...column,
    only: "screen",
    show: (row) => {
      const other = density && !areaOf(row.curve) && column.unit?.includes("cm²") ? absolute[k] : undefined;
      const instead = other?.value(row);
      const unshunted = column.name.startsWith("R_sh") && row.fit && row.fit.circuit.rshOhm === undefined;
      const words = instead ? quantity(Number(instead), other?.unit ?? "", 3) : unshunted && "no shunt";
      return words ? html`<span class="meaning">${words}</span>` : undefined;
    },
  }));
  /** @type {Column<Result>[]} */
  const saved = [
    { name: "Group", value: ({ entry }) => groupOf(entry) },
    { name: "Kind", value: ({ dark }) => (dark ? "dark" : "light") },
    ...keysOf(KEY_POINTS).map(keyPoint),
    timesArea("rsOhm"),
    timesArea("rshOhm"),
    ...keysOf(PARAMETERS)
      .map(parameter)
      .filter(({ value }) => results.some((row) => value(row) !== undefined)),
    { name: "Fit error", unit: "%", value: ({ fit }) => fit?.errors?.chiSquare },
    { name: "Area", unit: "cm²", value: ({ curve }) => curve.areaCm2 },
    { name: "Irradiance", unit: "W/m²", value: ({ curve }) => curve.irradianceWm2 },
    {
      name: "Temperature",
      unit: "°C",
      value: ({ curve }) => (lacks(curve).temperatureC ? undefined : curve.temperatureC),
    },
    { name: "Problem", value: ({ problem }) => problem && inPlainWords(problem.detail) },
  ];
  return [
    { ...NAME, show: (row) => named(row, groupOf) },
    ...shown,
    ...saved.map((column) => ({ ...column, only: /** @type {const} */ ("csv") })),
    ...warningColumns((/** @type {Result} */ row) => row.warnings),
  ];
}

/**
 * @param {Result} result
 * @param {(entry: Entry) => string} groupOf
 */
function named({ entry, dark, problem }, groupOf) {
  const { id, link } = entry;
  const toggle = act(() => lot.ticked.delete(link) || lot.ticked.add(link));
  const tags = [dark && "dark", problem && "no result", grouping.given.has(link) && groupOf(entry)].filter(Boolean);
  return html`<span class="ticked">
    <input type="checkbox" aria-label="Tick ${id}" .checked=${live(lot.ticked.has(link))} @change=${toggle} />
    <span><a href=${link}>${id}</a> ${tags.map((tag) => html`<span class="badge">${tag}</span>`)}</span>
  </span>`;
}

/**
 * @param {Result[]} rows
 * @param {Result[]} ticked
 * @param {Entry[]} entries
 */
function tickBar(rows, ticked, entries) {
  const all = rows.length > 0 && rows.every(({ entry }) => lot.ticked.has(entry.link));
  const tickAll = act(() => (all ? lot.ticked.clear() : rows.forEach(({ entry }) => lot.ticked.add(entry.link))));
  const chosen = ticked.map(({ entry }) => entry);
  const assign = () => {
    const name = state.group.trim();
    chosen.forEach(({ link }) => (name ? grouping.given.set(link, name) : grouping.given.delete(link)));
    state.group = "";
    lot.ticked.clear();
  };
  const actions = [
    textField("Group", state, "group", { eager: true }),
    button("assign", "Put in group", assign),
    button("untick", "Untick", () => lot.ticked.clear()),
    button("close", "Close", () => close(chosen, entries)),
  ];
  return html`<div class="tools bar">
    <label class="check">
      <input type="checkbox" name="tick-all" .checked=${live(all)} @change=${tickAll} />
      ${ticked.length > 0 ? `${ticked.length} ticked` : "Tick curves to overlay, group or close them"}
    </label>
    ${ticked.length > 0 ? actions : undefined}
  </div>`;
}

/**
 * A few curves have a colour each, and many have their group's.
 * @param {Result[]} results
 * @param {boolean} ticked
 * @param {(entry: Entry) => string} groupOf
 */
function overlay(results, ticked, groupOf) {
  const moved = results.filter(({ stuck, problem }) => !stuck && (!problem || ticked || state.whole));
  const current = currentAxis(moved.map(({ curve }) => curve));
  const shown = moved.filter(({ curve }) => current.scaleOf(curve) > 0);
  const groups = [...new Set(shown.map(({ entry }) => groupOf(entry)))];
  /** @type {Trace[]} */
  const traces = shown.map(({ entry, curve }, k) => {
    const group = groups.length > PALETTE.length ? "All" : groupOf(entry);
    const look =
      shown.length > PALETTE.length
        ? { bundle: group, colour: PALETTE[Math.max(0, groups.indexOf(group))] }
        : { colour: PALETTE[k] };
    return { name: entry.id, link: entry.link, mark: "line", ...look, ...current.points(curve) };
  });
  const description = "Current against voltage, for each curve";
  return card(
    "overlay",
    [ticked ? "Ticked curves" : "Curves", checkField("Whole sweeps", state, "whole")],
    chart({ name: "curves", description, height: 330, ...quadrant(shown, current, state.whole), traces }),
    hint(
      shown.length < moved.length
        ? `Not drawn, for lack of an area: ${count(moved.length - shown.length, "curve")}.`
        : html`<span class="on-screen">Click a curve to open it. Drag to zoom.</span>`,
    ),
  );
}

/**
 * A module's file seldom says how many cells it has, and is then refused for its voltage.
 * @param {{entry: Entry, problem: Problem}[]} refused
 */
function refusedCard(refused) {
  const modules = refused.filter(({ problem }) => problem.code === "VOLTAGE_TOO_HIGH");
  const theirFiles = {
    /** @param {number | undefined} cells */
    set cellsInSeries(cells) {
      modules.forEach(({ entry }) => (entry.source.corrections.cellsInSeries = cells));
    },
  };
  const field =
    modules.length > 0 ? numberField("Cells in series, for these modules", theirFiles, "cellsInSeries") : undefined;
  return tableCard("refused", ["No result", field], [NAME, REASON], refused, { perPage: 10 });
}

/** @param {{entry: Entry, problem: Problem}[]} unread */
function unreadCard(unread) {
  return tableCard("unread", ["Not read", hint("Open one to set its columns and units.")], [NAME, REASON], unread, {
    perPage: 10,
  });
}
