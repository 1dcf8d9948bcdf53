// Which cells of a lot are alike?

/** @import {Entry, Readable} from "../lot/lot.js" */
/** @import {Trace} from "../plot/types.js" */
/** @import {Curve, KeyPoints, RankedCell, Screening} from "../service/types.js" */
/** @import {Column} from "../ui/table.js" */
import { inScope } from "../lot/groups.js";
import { askResults, remarksOf } from "../lot/results.js";
import { curveOf, fitOptions, translation } from "../lot/settings.js";
import { chart } from "../plot/chart.js";
import { histogram } from "../plot/histogram.js";
import { ask } from "../service/answers.js";
import { keysOf, MODELS, PARAMETERS } from "../service/quantities.js";
import { numberField, PERCENT } from "../ui/fields.js";
import { quantity } from "../ui/format.js";
import { awaited, box, card, empty, figures, heading } from "../ui/parts.js";
import { tableCard } from "../ui/table.js";
import { distinct, warningCard, warningColumns, warningFigure } from "../ui/warnings.js";
import { circuitCard, keyPoint, NAME, REASON } from "./columns.js";
import { currentAxis, quadrant } from "./curves-plot.js";
import { settingsPanel } from "./settings-panel.js";

/** @typedef {{entry: Readable, curve: Curve, keyPoints?: KeyPoints}} Member */
/** @typedef {RankedCell & Member & {rank: number}} Ranked */

/** @type {{maxChiSquare?: number, maxDeviation?: number}} */
const state = {};

/** @param {Entry[]} entries */
export function screenView(entries) {
  const results = askResults(entries);
  const { members, field } = inScope(results.value?.filter(({ dark }) => !dark) ?? [], entries);
  return [
    heading(
      "Screening",
      field,
      numberField("Reject a fit error above, %", state, "maxChiSquare", { ...PERCENT, blank: "1" }),
      numberField("Reject a deviation above, %", state, "maxDeviation", { ...PERCENT, blank: "no limit" }),
    ),
    settingsPanel(),
    awaited(results, "Fitting", () =>
      members.length > 0 ? screened(members) : empty("There is no light curve to screen."),
    ),
  ];
}

/** @param {Member[]} members */
function screened(members) {
  const { maxChiSquare, maxDeviation } = state;
  const options = fitOptions();
  const request = {
    curves: members.map(({ entry }) => curveOf(entry)),
    ...options,
    translation: translation(),
    maxChiSquare,
    limits: maxDeviation === undefined ? [] : [{ quantity: "DEVIATION", max: maxDeviation }],
  };
  const answer = ask("screening", [members.map(({ entry }) => entry.id), request], async (api) => {
    const screening = await api.post("screen", request);
    const { circuit } = screening.meanCell;
    return {
      screening,
      mean: screening.ranking.length > 0 ? (await api.post("simulate", { circuit })).curve : undefined,
    };
  });
  const byId = new Map(members.map((member) => [member.entry.id, member]));
  /** @param {string} id */
  const memberOf = (id) => /** @type {Member} */ (byId.get(id));
  return awaited(answer, "Screening", ({ screening, mean }) => {
    const ranked = screening.ranking.map((cell, k) => ({
      ...memberOf(cell.id),
      ...cell,
      rank: k + 1,
      warnings: distinct(cell.warnings, memberOf(cell.id).entry.warnings),
    }));
    const rejected = screening.rejected.map((cell) => ({ ...memberOf(cell.id), ...cell }));
    const remarks = [...screening.warnings, ...remarksOf(ranked)];
    const free = MODELS[options.model].fits.filter((field) => !(field in options.fixed));
    return [
      figures([...summary(screening), ...warningFigure(remarks)]),
      box(
        "halves",
        card("curves-plot", "All curves", curvesPlot(ranked, rejected, mean)),
        deviationCard([...ranked, ...rejected].flatMap(({ deviation }) => deviation ?? [])),
      ),
      box(
        "split",
        rejected.length > 0
          ? tableCard("rejected", "Rejected", [NAME, { ...keyPoint("pmpW"), only: "csv" }, REASON], rejected, {
              perPage: 10,
            })
          : undefined,
        mean &&
          circuitCard("Mean cell", screening.meanCell.circuit, screening.spread, {
            errorName: "Spread (1 s.d.)",
            free,
          }),
      ),
      mean && tableCard("ranking", "Ranking", rankingColumns(ranked), ranked),
      warningCard(remarks),
    ];
  });
}

/**
 * @param {Screening} screening
 * @returns {[string, string][]}
 */
function summary({ ranking, rejected, meanCell }) {
  const mean = ranking.length > 0 ? meanCell.keyPoints : undefined;
  return [
    ["Accepted", `${ranking.length}`],
    ["Rejected", `${rejected.length}`],
    ["Mean cell P_mp", quantity(mean?.pmpW, "W")],
    ["I_sc", quantity(mean?.iscA, "A")],
    ["V_oc", quantity(mean?.vocV, "V")],
    ["FF", quantity(mean?.fillFactor, "%")],
  ];
}

/**
 * @param {Ranked[]} ranked
 * @returns {Column<Ranked>[]}
 */
function rankingColumns(ranked) {
  /** @type {Column<Ranked>[]} */
  const parameters = keysOf(PARAMETERS)
    .filter((field) => ranked.some(({ circuit }) => field in circuit))
    .map((field) => ({
      ...PARAMETERS[field],
      digits: 3,
      value: ({ circuit }) => circuit[field],
      only: field.endsWith("Ohm") ? undefined : "csv",
    }));
  return [
    NAME,
    { name: "Rank", unit: "", digits: 0, value: ({ rank }) => rank },
    { name: "Deviation", unit: "%", digits: 3, value: ({ deviation }) => deviation },
    .../** @type {const} */ (["pmpW", "iscA", "vocV", "fillFactor", "efficiency"]).map(keyPoint),
    ...parameters,
    { name: "Fit error", unit: "%", digits: 2, value: ({ errors }) => errors.chiSquare },
    ...warningColumns((/** @type {Ranked} */ cell) => cell.warnings),
  ];
}

/**
 * The frame is that of the accepted cells: a rejected one may be off by any factor.
 * @param {Member[]} accepted
 * @param {Member[]} rejected
 * @param {Curve | undefined} mean
 */
function curvesPlot(accepted, rejected, mean) {
  const current = currentAxis([]);
  /** @type {(members: Member[], bundle: string, colour: string) => Trace[]} */
  const lines = (members, bundle, colour) =>
    members.map(({ entry, curve }) => ({
      name: entry.id,
      link: entry.link,
      bundle,
      colour,
      mark: "line",
      ...current.points(curve),
    }));
  /** @type {Trace[]} */
  const average = mean ? [{ name: "Mean cell", mark: "line", colour: "amber", ...current.points(mean) }] : [];
  return chart({
    name: "lot",
    description: "Current against voltage for every cell, with the mean cell",
    height: 300,
    ...quadrant(accepted.length > 0 ? accepted : rejected, current),
    traces: [...lines(accepted, "Accepted", "blue"), ...lines(rejected, "Rejected", "red"), ...average],
  });
}

/** @param {number[]} deviations */
function deviationCard(deviations) {
  const { maxDeviation: x } = state;
  const move = (/** @type {number} */ to) => (state.maxDeviation = to);
  const rules = x === undefined ? [] : [{ name: "Limit", colour: "red", x, move }];
  const plot = () => histogram("deviation", { name: "ΔA/A", unit: "%" }, deviations, rules, 300);
  return deviations.length > 0 ? card("histogram", "Deviation from the mean cell", plot()) : undefined;
}
