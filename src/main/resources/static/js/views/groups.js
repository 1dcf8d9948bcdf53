// How do the groups differ?

/** @import {Entry} from "../lot/lot.js" */
/** @import {Result} from "../lot/results.js" */
/** @import {Trace} from "../plot/types.js" */
/** @import {Column} from "../ui/table.js" */
import { grouper, grouping, RULES } from "../lot/groups.js";
import { askResults, remarksOf } from "../lot/results.js";
import { perArea } from "../lot/settings.js";
import { chart, PALETTE } from "../plot/chart.js";
import { choiceField } from "../ui/fields.js";
import { count } from "../ui/format.js";
import { around, extent, groupBy, quantile } from "../ui/numbers.js";
import { awaited, box, card, empty, heading, hint, label } from "../ui/parts.js";
import { tableCard } from "../ui/table.js";
import { warningCard } from "../ui/warnings.js";
import { mainColumns } from "./columns.js";
import { comparisonOf } from "./comparison.js";
import { basisSwitch } from "./curves-plot.js";
import { settingsPanel } from "./settings-panel.js";

/** @typedef {[string, Result[]]} Group */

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
      const comparison = comparisonOf(groups);
      const left = results.length - lit.length;
      return [
        box("tiles", ...columns.map((column) => boxPlot(column, groups))),
        hint(
          "A box has the median and the quartiles, and its whiskers reach the last values within 1.5 boxes. " +
            (left > 0 ? `Left out, as dark or without a result: ${count(left, "curve")}. ` : ""),
        ),
        medians(groups, columns),
        comparison.view,
        warningCard([...comparison.warnings, ...remarksOf(lit)]),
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
