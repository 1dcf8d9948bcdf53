// What changed from one group to another, and why?

/** @import {Quantity} from "../service/quantities.js" */
/** @import {Cause, Comparison, Difference} from "../service/types.js" */
/** @import {Column} from "../ui/table.js" */
/** @import {Group} from "./groups.js" */
import { withoutFolder } from "../lot/groups.js";
import { curveOf, fitOptions, translation } from "../lot/settings.js";
import { ask } from "../service/answers.js";
import { quantityOf } from "../service/quantities.js";
import { checkField, choiceField } from "../ui/fields.js";
import { count } from "../ui/format.js";
import { extent } from "../ui/numbers.js";
import { html, same } from "../ui/page.js";
import { awaited, box, empty, hint } from "../ui/parts.js";
import { tableCard } from "../ui/table.js";
import { estimate, quantityColumns, valueColumn } from "./columns.js";

/** @type {Record<string, string>} */
const CAUSES = {
  PHOTOCURRENT: "Photocurrent",
  RECOMBINATION: "Recombination",
  SERIES_RESISTANCE: "Series resistance",
  SHUNT: "Shunt",
};

/** @type {{before?: string, after?: string, paired?: boolean}} */
const state = {};

/**
 * Of the two groups that are chosen, or else the first two.
 * @param {Group[]} groups
 */
export function comparisonOf(groups) {
  if (groups.length < 2) {
    return {
      view: empty("To compare two groups, choose how to group, or tick curves in Results and put them in one."),
      warnings: [],
    };
  }
  const first = groups.find(([name]) => name === state.before) ?? groups[0];
  const others = groups.filter((group) => group !== first);
  const sides = [first, others.find(([name]) => name === state.after) ?? others[0]];
  const [from, to] = sides.map(([name]) => name);
  Object.assign(state, { before: from, after: to });

  const pairable = haveSameNames(sides);
  const [before, after] = sides.map(([, members]) =>
    members.map(({ entry }) => curveOf(pairable && state.paired ? { ...entry, id: withoutFolder(entry) } : entry)),
  );
  const request = { before, after, ...fitOptions(), translation: translation() };
  const answer = ask("comparison", [[from, to], request], (api) => api.post("screen/compare", request));
  const names = groups.map(([name]) => [name, name]);
  const choices = box(
    "row",
    pairable ? checkField("The same cells, paired by name", state, "paired") : undefined,
    choiceField("Before", state, "before", names),
    choiceField("After", state, "after", names),
  );
  const view = [
    html`<div class="heading">
      <h3>What changed, and why</h3>
      ${choices}
    </div>`,
    awaited(answer, "Comparing", (comparison) => box("split", differences(comparison, from, to), causes(comparison))),
  ];
  return { view, warnings: answer.value?.warnings ?? [] };
}

/**
 * As the same cells would, before and after a treatment.
 * @param {Group[]} sides
 */
function haveSameNames(sides) {
  const [before, after] = sides.map(([, members]) => members.map(({ entry }) => withoutFolder(entry)).sort());
  return same(before, after) && new Set(before).size === before.length;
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
