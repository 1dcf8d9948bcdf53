// Current against voltage, as most views draw it.

/** @import {Axis, Trace} from "../plot/types.js" */
/** @import {Curve, KeyPoints} from "../service/types.js" */
import { areaOf, perArea, settings } from "../lot/settings.js";
import { chart } from "../plot/chart.js";
import { checkField } from "../ui/fields.js";
import { around } from "../ui/numbers.js";

import { card, hint } from "../ui/parts.js";
import { conditions } from "./columns.js";

/**
 * The axis for the current of these curves, and the traces to go on it.
 * @param {Curve[]} curves
 */
export function currentAxis(curves) {
  const density = perArea(curves);
  /** @param {Curve} curve */
  const scaleOf = (curve) => (density ? 1e3 / (areaOf(curve) ?? NaN) : 1);
  return {
    density,
    scaleOf,
    ...(density ? { name: "Current density", unit: "mA/cm²" } : { name: "Current", unit: "A" }),

    /** @param {Curve} curve */
    points: (curve) => ({ x: curve.voltageV, y: curve.currentA, scale: scaleOf(curve) }),
  };
}

/**
 * The axes around the part of these curves that delivers power, or around all readings where none has key points.
 * @param {{curve: Curve, keyPoints?: KeyPoints}[]} shown
 * @param {ReturnType<typeof currentAxis>} current
 * @returns {{x: Axis, y: Axis}}
 */
export function quadrant(shown, { name, unit, scaleOf }, whole = false) {
  const lit = shown.flatMap(({ curve, keyPoints }) => (keyPoints ? [{ curve, keyPoints }] : []));
  const [voltages, currents] =
    whole || lit.length === 0
      ? [
          shown.flatMap(({ curve }) => around(curve.voltageV)),
          shown.flatMap(({ curve }) => around(curve.currentA).map((i) => i * scaleOf(curve))),
        ]
      : [
          lit.map(({ keyPoints }) => keyPoints.vocV),
          lit.map(({ curve, keyPoints }) => 1.03 * keyPoints.iscA * scaleOf(curve)),
        ];
  return {
    x: { name: "Voltage", unit: "V", range: around([0, ...voltages]) },
    y: { name, unit, range: around([0, ...currents.filter(Number.isFinite)]) },
  };
}

/**
 * @param {Curve} curve
 * @returns {Pick<Trace, "x" | "y" | "right">}
 */
export function power({ voltageV, currentA }) {
  return { x: voltageV, y: currentA.map((i, k) => i * voltageV[k]), right: true };
}

/**
 * An axis for power beside one for current. Both have their zero at one height, and the power peaks below the knee.
 * @param {Axis} y
 * @param {number} pmpW
 * @returns {Axis}
 */
export function powerAxis({ range: [low, high] }, pmpW) {
  const top = pmpW / 0.68;
  return { name: "Power", unit: "W", range: [(top * low) / high, top] };
}

/**
 * The switch between density and absolute values.
 * @param {Curve[]} curves
 */
export function basisSwitch(curves) {
  return curves.some(areaOf) ? checkField("Per area", settings, "perArea") : undefined;
}

/** @param {Curve} curve */
export function readingsCard(curve) {
  const current = currentAxis([curve]);
  const plot = chart({
    name: "readings",
    description: "Current against voltage, as read from the file",
    height: 340,
    ...quadrant([{ curve }], current),
    traces: [{ name: "Measured", mark: "dots", colour: "ink", ...current.points(curve) }],
  });
  return card("readings", ["As read from the file", hint(conditions(curve))], plot);
}
