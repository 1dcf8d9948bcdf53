// How do the groups differ, and why?

/** @import {Entry} from "../lot/lot.js" */
/** @import {Result} from "../lot/results.js" */
/** @import {Trace} from "../plot/types.js" */
/** @import {Cause, Comparison, Difference} from "../service/types.js" */
/** @import {Quantity} from "../service/quantities.js" */
/** @import {Column} from "../ui/table.js" */
import { grouper, grouping, RULES, withoutFolder } from "../lot/groups.js";
import { askResults, remarksOf } from "../lot/results.js";
import { curveOf, fitOptions, perArea, translation } from "../lot/settings.js";
import { chart, PALETTE } from "../plot/chart.js";
import { ask } from "../service/answers.js";
import { quantityOf } from "../service/quantities.js";
import { checkField, choiceField } from "../ui/fields.js";
import { count } from "../ui/format.js";
import { around, extent, groupBy, quantile } from "../ui/numbers.js";
import { html, same } from "../ui/page.js";
import { awaited, box, card, empty, heading, hint, label } from "../ui/parts.js";
import { tableCard } from "../ui/table.js";
import { warningCard } from "../ui/warnings.js";
import { estimate, mainColumns, quantityColumns, valueColumn } from "./columns.js";
import { basisSwitch } from "./curves-plot.js";
import { settingsPanel } from "./settings-panel.js";

/** @typedef {[string, Result[]]} Group */

/** @type {Record<string, string>} */
const CAUSES = {
  PHOTOCURRENT: "Photocurrent",
  RECOMBINATION: "Recombination",
  SERIES_RESISTANCE: "Series resistance",
  SHUNT: "Shunt",
};

/** @type {{before?: string, after?: string, paired?: boolean}} */
const state = {};

/** @param {Entry[]} entries */
export function groupsView(entries) {
  const rules = [["", "Automatic"], ...Object.entries(RULES).map(([name, { words }]) => [name, words])];
  const answer = askResults(entries);
  const curves = answer.value?.map(({ curve }) => curve) ?? [];
  return [
    heading("Groups", basisSwitch(curves), choiceField("Group by", grouping, "rule", rules)),
    settingsPanel(),
    awaited(answer, "Fitting", (results) => {
      const lit = results.filter(({ keyPoints }) => keyPoints);
      const groupOf = grouper(entries);
      const groups = [...groupBy(lit, ({ entry }) => groupOf(entry))];
      const columns = mainColumns(perArea(curves));
      if (lit.length === 0) {
        return empty("No light curve has a result.");
      }
      const left = results.length - lit.length;
      return [
        box("tiles", ...columns.map((column) => boxPlot(column, groups))),
        hint(
          "A box has the median and the quartiles, and its whiskers reach the last values within 1.5 boxes. " +
            (left > 0 ? `Left out, as dark or without a result: ${count(left, "curve")}. ` : ""),
        ),
        medians(groups, columns),
        groups.length > 1
          ? comparing(groups)
          : empty("To compare two groups, choose how to group, or tick curves in Results and put them in one."),
        warningCard([...(groups.length > 1 ? (askComparison(groups)?.value?.warnings ?? []) : []), ...remarksOf(lit)]),
      ];
    }),
  ];
}

/**
 * @param {Column<Result>} column
 * @param {Result[]} members
 */
function valuesOf({ value }, members) {
  return members.flatMap((member) =>
    value(member) === undefined ? [] : [{ entry: member.entry, y: Number(value(member)) }],
  );
}

/**
 * @param {Column<Result>} column
 * @param {Group[]} groups
 */
function boxPlot(column, groups) {
  const { name, unit = "" } = column;
  const traces = groups.flatMap(([group, members], g) => {
    const values = valuesOf(column, members);
    const y = values.map((value) => value.y);
    const [lower, median, upper] = [0.25, 0.5, 0.75].map((share) => quantile(y, share));
    const [low, high] = extent(
      y.filter((v) => v >= lower - 1.5 * (upper - lower) && v <= upper + 1.5 * (upper - lower)),
    );
    const spread = Math.min(0.3, 0.1 * groups.length);
    // The golden ratio spreads the points evenly, and the same way every time.
    const x = y.map((_, k) => g + spread * (((0.5 + 0.618034 * k) % 1) - 0.5));
    const points = values.map(({ entry: { id, link } }) => ({ id, link }));
    return /** @type {Trace[]} */ ([
      { name: group, bundle: group, mark: "dots", colour: PALETTE[g % PALETTE.length], x, y, points },
      {
        name: group,
        mark: "box",
        colour: "ink",
        width: 0.6,
        x: y.length > 2 ? [g, g, g, g, g] : [],
        y: [low, lower, median, upper, high],
      },
    ]);
  });
  const all = traces.flatMap(({ mark, y }) => (mark === "dots" ? y : []));
  const [least, greatest] = extent(all);
  const log = least > 0 && greatest > 30 * least && name.startsWith("R");
  const file = name.replace(/[_·]/g, "");
  const plot = chart({
    name: `${file} by group`,
    description: `${file} of each curve, and a box plot for each group`,
    height: 230,
    x: { name: "", unit: "", range: [-0.6, groups.length - 0.4], names: groups.map(([group]) => group) },
    y: { name, unit, ...(log ? { kind: "log", range: [least / 1.5, greatest * 1.5] } : { range: around(all) }) },
    traces,
  });
  const lacking = groups.flatMap(([, members]) => members).length - all.length;
  const note = `No value${name.startsWith("R_sh") ? " or no shunt" : ""}: ${count(lacking, "curve")}`;
  return all.length > 0 ? card(`box-${file}`, [label(name), lacking > 0 ? hint(note) : undefined], plot) : undefined;
}

/**
 * @param {Group[]} groups
 * @param {Column<Result>[]} columns
 */
function medians(groups, columns) {
  /** @type {Column<Group>[]} */
  const statistics = columns.flatMap((column) =>
    Object.entries({ "": 0.5, " lower quartile": 0.25, " upper quartile": 0.75 }).map(([words, share]) => ({
      name: column.name + words,
      unit: column.unit,
      digits: column.digits,
      only: words ? "csv" : undefined,
      value: ([, members]) => {
        const values = valuesOf(column, members).map(({ y }) => y);
        return values.length > 0 ? quantile(values, share) : undefined;
      },
    })),
  );
  /** @type {Column<Group>[]} */
  const names = [
    { name: "Group", look: "name", value: ([name]) => name },
    { name: "Curves", unit: "", digits: 0, value: ([, members]) => members.length },
  ];
  return tableCard("medians", "Medians", [...names, ...statistics], groups);
}

/**
 * The two groups that are chosen, or else the first two.
 * @param {Group[]} groups
 */
function sides(groups) {
  const before = groups.find(([name]) => name === state.before) ?? groups[0];
  const others = groups.filter((group) => group !== before);
  return [before, others.find(([name]) => name === state.after) ?? others[0]];
}

/**
 * Whether both groups have the same names, as the same cells would before and after a treatment.
 * @param {Group[]} groups
 */
function canPair(groups) {
  const [before, after] = sides(groups).map(([, members]) => members.map(({ entry }) => withoutFolder(entry)).sort());
  return same(before, after) && new Set(before).size === before.length;
}

/** @param {Group[]} groups */
function askComparison(groups) {
  const paired = state.paired && canPair(groups);
  const [before, after] = sides(groups).map(([, members]) =>
    members.map(({ entry }) => curveOf(paired ? { ...entry, id: withoutFolder(entry) } : entry)),
  );
  const request = { before, after, ...fitOptions(), translation: translation() };
  return ask("comparison", [sides(groups).map(([name]) => name), request], (api) =>
    api.post("screen/compare", request),
  );
}

/** @param {Group[]} groups */
function comparing(groups) {
  const [[before], [after]] = sides(groups);
  Object.assign(state, { before, after });
  const names = groups.map(([name]) => [name, name]);
  return [
    html`<div class="heading">
      <h3>What changed, and why</h3>
      ${box("row", canPair(groups) ? checkField("The same cells, paired by name", state, "paired") : undefined, choiceField("Before", state, "before", names), choiceField("After", state, "after", names))}
    </div>`,
    awaited(askComparison(groups), "Comparing", (comparison) =>
      box("split", differences(comparison, before, after), causes(comparison)),
    ),
  ];
}

/**
 * @param {Comparison} comparison
 * @param {string} before
 * @param {string} after
 */
function differences(comparison, before, after) {
  const rows = comparison.differences.map((difference) => ({ ...difference, ...quantityOf(difference.quantity) }));
  /** @type {Column<Difference & Quantity>[]} */
  const columns = [
    ...quantityColumns("Quantity"),
    valueColumn("Before", (row) => row.before),
    valueColumn("After", (row) => row.after),
    valueColumn(
      "Difference",
      (row) => row.difference,
      (row) => row.standardError,
    ),
    { name: "p", unit: "", only: "csv", value: (row) => row.pValue },
    {
      name: "Beyond chance",
      value: (row) => (row.significant ? "yes" : "no"),
      show: (row) => (row.significant ? html`<b>yes</b>` : html`<span class="meaning">no</span>`),
    },
  ];
  const left = [...comparison.before.rejected, ...comparison.after.rejected].map(({ id }) => id);
  const below = hint([
    `${count(comparison.before.cells, "cell")} against ${comparison.after.cells}${comparison.paired ? ", in pairs" : ""}, with standard errors. `,
    left.length > 0
      ? `Left out, for a poor fit or none: ${left.slice(0, 5).join(", ")}${left.length > 5 ? ` and ${left.length - 5} more` : ""}.`
      : "",
  ]);
  return tableCard("differences", `From ${before} to ${after}`, columns, rows, { below });
}

/** @param {Comparison} comparison */
function causes({ causes: all }) {
  const largest = extent(all.map(({ pmpW }) => Math.abs(pmpW)))[1] || 1;
  /** @type {Column<Cause>[]} */
  const columns = [
    { name: "Cause", look: "name", value: ({ cause }) => CAUSES[cause] ?? cause },
    {
      name: "Size",
      only: "screen",
      value: () => "",
      show: ({ pmpW, standardError = 0 }) =>
        html`<meter
          class=${Math.abs(pmpW) < 2 * standardError ? "" : pmpW < 0 ? "loss" : "gain"}
          value=${Math.abs(pmpW) / largest}
        ></meter>`,
    },
    {
      name: "Change in P_mp",
      unit: "W",
      value: ({ pmpW }) => pmpW,
      error: ({ standardError }) => standardError,
      bare: true,
      show: ({ pmpW, standardError }) => estimate(pmpW, standardError, "W"),
    },
  ];
  return tableCard("causes", "Causes", columns, all, {
    below: hint("The parts add up to the change in power. A grey one is within two standard errors of zero."),
  });
}
