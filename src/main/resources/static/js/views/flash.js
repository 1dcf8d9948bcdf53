// What would this fast sweep have given, had it been slow?

/** @import {Readable} from "../lot/lot.js" */
/** @import {Trace} from "../plot/types.js" */
/** @import {Curve, KeyPoints, SteadyState} from "../service/types.js" */
/** @import {Column} from "../ui/table.js" */
import { curveOf, settings } from "../lot/settings.js";
import { chart } from "../plot/chart.js";
import { ask } from "../service/answers.js";
import { button } from "../ui/fields.js";
import { significant } from "../ui/format.js";
import { extent } from "../ui/numbers.js";
import { awaited, box, card, hint } from "../ui/parts.js";
import { tableCard } from "../ui/table.js";
import { distinct, warningCard } from "../ui/warnings.js";
import { keyPoint } from "./columns.js";
import { basisSwitch, currentAxis, quadrant } from "./curves-plot.js";

/** @type {Record<string, {name: string, colour: string}>} */
const LEGS = {
  FORWARD: { name: "Forward, towards open circuit", colour: "amber" },
  REVERSE: { name: "Reverse, towards short circuit", colour: "violet" },
};

/** @param {Readable} entry */
export function flashView(entry) {
  const { source } = entry;
  const options = { ...source.corrections, joinLegs: true };
  const answer = ask("steady", [entry.link, curveOf(entry), options], async (api) => {
    const joined = await api.upload("import", source.file, options);
    const curve = curveOf({ ...entry, curve: joined.curves.find((whole) => holds(whole, entry.curve)) ?? entry.curve });
    const steady = await api.post("steady-state", { curve });
    return { curve, steady, warnings: distinct(steady.warnings, joined.warnings) };
  });
  return awaited(answer, "Finding the steady state", ({ curve, steady, warnings }) => [
    curve.voltageV.length > entry.curve.voltageV.length
      ? box(
          "row",
          hint("The other views take each leg as a curve of its own."),
          button("join", "Use the steady state in every view", () => (settings.joinLegs = true)),
        )
      : undefined,
    box(
      "split",
      card("curve", ["Both legs and the steady state", basisSwitch([curve])], plot(curve, steady)),
      box("stack", table(steady), warningCard(warnings)),
    ),
  ]);
}

/**
 * Whether a sweep has all the readings of a leg.
 * @param {Curve} whole
 * @param {Curve} leg
 */
function holds(whole, leg) {
  /** @param {Curve} curve */
  const readings = ({ voltageV, currentA }) => voltageV.map((v, k) => `${v} ${currentA[k]}`);
  const all = new Set(readings(whole));
  return readings(leg).every((reading) => all.has(reading));
}

/**
 * @param {Curve} curve
 * @param {SteadyState} steady
 */
function plot(curve, steady) {
  const current = currentAxis([curve]);
  const { voltageV, currentA } = curve;
  const scale = current.scaleOf(curve);
  // A reading is coloured by the way that the voltage goes around it, over enough readings to outweigh their jitter.
  const reach = Math.ceil(voltageV.length / 50);
  /** @param {number} k */
  const rising = (k) => voltageV[Math.min(voltageV.length - 1, k + reach)] > voltageV[Math.max(0, k - reach)];
  /** @type {Trace[]} */
  const legs = Object.entries(LEGS).map(([direction, look]) => {
    const readings = [...voltageV.keys()].filter((k) => rising(k) === (direction === "FORWARD"));
    return { ...look, mark: "dots", x: readings.map((k) => voltageV[k]), y: readings.map((k) => currentA[k]), scale };
  });
  const axes = quadrant(
    [steady, ...steady.legs.map(({ keyPoints }) => ({ curve, keyPoints }))].map(({ keyPoints }) => ({
      curve,
      keyPoints,
    })),
    current,
  );
  const highest = extent(currentA.filter((_, k) => voltageV[k] >= 0))[1] * scale;
  return chart({
    name: "steady-state",
    description: "The current of each leg, and of the steady state, against voltage",
    height: 420,
    x: axes.x,
    y: { ...axes.y, range: [axes.y.range[0], Math.max(axes.y.range[1], 1.03 * highest)] },
    traces: [...legs, { name: "Steady state", mark: "line", colour: "blue", ...current.points(steady.curve), scale }],
  });
}

/** @param {SteadyState} steady */
function table({ legs, keyPoints, wafer }) {
  const rows = [
    ...legs.map((leg) => ({ ...leg, name: LEGS[leg.direction].name.split(",")[0] })),
    { name: "Steady state", keyPoints },
  ];
  /** @type {Column<{name: string, keyPoints?: KeyPoints}>[]} */
  const columns = [
    { name: "Sweep", look: "name", value: ({ name }) => name },
    .../** @type {const} */ (["iscA", "vocV", "fillFactor", "pmpW"]).map(keyPoint),
  ];
  const found =
    wafer?.thicknessUm &&
    wafer.dopingCm3 &&
    `Corrected for a wafer of ${significant(wafer.thicknessUm, 3)} µm, doped to ${significant(wafer.dopingCm3, 2)} /cm³. `;
  return tableCard("legs", "Key points", columns, rows, {
    below: hint([found, settings.method && "As measured, not translated."]),
  });
}
