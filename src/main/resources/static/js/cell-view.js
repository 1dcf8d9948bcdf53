// A light curve with its fit.

/** @import {Api} from "./api.js" */
/** @import {Curve, DetailedFit, KeyPoints, Warning} from "./types.js" */
import { refusal } from "./api.js";
import { chart } from "./chart.js";
import { box, element, fill } from "./dom.js";
import { quantity } from "./format.js";
import { around, extent, steps } from "./numbers.js";
import { card, conditions, figures, hint, parameterTable, term, warningCard } from "./parts.js";
import { shortTable } from "./table.js";

/** @type {[keyof KeyPoints, string, string, string][]} Field, symbol, meaning and unit. */
const KEY_POINTS = [
  ["iscA", "I_sc", "short circuit", "A"],
  ["vocV", "V_oc", "open circuit", "V"],
  ["impA", "I_mp", "at max. power", "A"],
  ["vmpV", "V_mp", "at max. power", "V"],
  ["pmpW", "P_mp", "max. power", "W"],
  ["fillFactor", "FF", "fill factor", "%"],
  ["jscMaCm2", "J_sc", "current density", "mA/cm²"],
  ["efficiency", "η", "efficiency", "%"],
];

/** Kept from one cell to the next. */
let wholeSweep = false;

/**
 * @param {Api} api
 * @param {Curve} curve
 * @param {DetailedFit} fit
 * @param {string} model
 * @param {Warning[]} fileWarnings
 */
export async function cellView(api, curve, fit, model, fileWarnings) {
  const [from, to] = extent([0, fit.keyPoints.vocV, ...fit.details.curve.voltageV]);
  const [read, line] = await Promise.all([
    api.keyPoints(curve).catch(refusal),
    api.simulate(fit.circuit, steps(from, to, 400)),
  ]);
  const measured = "code" in read ? undefined : read.keyPoints;
  const readWarnings = "code" in read ? [{ code: read.code, message: read.detail }] : read.warnings;
  const warnings = [...fit.warnings, ...readWarnings, ...fileWarnings];
  const { errors } = fit;
  const keyPointRows = KEY_POINTS.filter(([field]) => field in fit.keyPoints).map(([field, symbol, meaning, unit]) => [
    term(symbol, meaning),
    quantity(measured?.[field], unit),
    quantity(fit.keyPoints[field], unit),
  ]);
  return [
    figures(
      [
        ["Measured P_mp", quantity(measured?.pmpW, "W")],
        ["I_sc", quantity(measured?.iscA, "A")],
        ["V_oc", quantity(measured?.vocV, "V")],
        ["Fill factor", quantity(measured?.fillFactor, "%")],
        ["Efficiency", quantity(measured?.efficiency, "%")],
        ["Fit error", quantity(errors.chiSquare, "%", 2)],
      ],
      warnings,
    ),
    box(
      "split",
      plotCard(curve, fit, line),
      box(
        "column",
        card(
          "parameters",
          ["Circuit", hint(conditions(curve))],
          parameterTable(fit.circuit, fit.standardErrors, "Standard error", model),
          hint(
            `${fit.pointsUsed} of ${curve.voltageV.length} points fitted. R.m.s. error ${quantity(errors.rmseA, "A", 3)}, ` +
              `σ ${quantity(errors.sigma, "%", 2)}, ΔA/A ${quantity(errors.area, "%", 2)}.`,
          ),
        ),
        card("key-points", "Key points", shortTable(["Quantity", "Measured", "Fitted"], keyPointRows)),
      ),
    ),
    warningCard(warnings),
  ];
}

/**
 * @param {Curve} curve
 * @param {DetailedFit} fit
 * @param {Curve} line
 */
function plotCard(curve, fit, line) {
  const holder = box("", ...plots(curve, fit, line));
  const toggle = element("input", { id: "whole-sweep", type: "checkbox", checked: wholeSweep });
  toggle.addEventListener("change", () => {
    wholeSweep = toggle.checked;
    fill(holder, plots(curve, fit, line));
  });
  const control = element("label", { className: "check" }, toggle, "Whole sweep");
  return card("curve", ["Current, power and residuals", control], holder);
}

/**
 * @param {Curve} curve
 * @param {DetailedFit} fit
 * @param {Curve} line The fitted circuit, at finer steps than the readings.
 */
function plots(curve, { details, keyPoints }, line) {
  const { voltageV } = details.curve;
  const currentA = details.curve.currentA.map((fitted, k) => fitted - details.residualsA[k]);
  const delivering = currentA.filter((_, k) => voltageV[k] >= 0 && voltageV[k] <= keyPoints.vocV);
  const x = { name: "Voltage", unit: "V", range: around(wholeSweep ? [0, ...curve.voltageV] : [0, keyPoints.vocV]) };
  const range = around([0, 1.04 * keyPoints.iscA, ...(wholeSweep ? curve.currentA : delivering.filter((i) => i > 0))]);
  // Both axes have their zero at one height, and the power peaks below the knee.
  const wattsPerAmpere = keyPoints.pmpW / (0.75 * keyPoints.impA);
  const used = new Set(voltageV);
  const leftOut = [...curve.voltageV.keys()].filter((k) => !used.has(curve.voltageV[k]));
  const inView = details.residualsA.filter((_, k) => voltageV[k] >= x.range[0] && voltageV[k] <= x.range[1]);
  const reach = 1.2 * extent([0, ...inView.map(Math.abs)])[1];
  const powerW = line.currentA.map((i, k) => i * line.voltageV[k]);
  return [
    chart({
      description: "Measured and fitted current, and fitted power, against voltage",
      height: 340,
      x,
      y: { name: "Current", unit: "A", range },
      right: { name: "Power", unit: "W", range: [range[0] * wattsPerAmpere, range[1] * wattsPerAmpere] },
      traces: [
        { name: "Fitted power", mark: "line", colour: "amber", x: line.voltageV, y: powerW, right: true },
        { name: "Fitted current", mark: "line", colour: "blue", x: line.voltageV, y: line.currentA },
        { name: "Measured", mark: "dots", colour: "ink", x: voltageV, y: currentA },
        {
          name: "Left out",
          mark: "dots",
          colour: "grey",
          x: leftOut.map((k) => curve.voltageV[k]),
          y: leftOut.map((k) => curve.currentA[k]),
        },
        { name: "Maximum power", mark: "dots", colour: "red", x: [keyPoints.vmpV], y: [keyPoints.pmpW], right: true },
      ],
    }),
    chart({
      description: "Fitted less measured current against voltage",
      height: 190,
      x,
      y: { name: "Fit − measured", unit: "A", range: [-reach, reach] },
      inset: true,
      traces: [{ name: "Residual", mark: "dots", colour: "blue", x: voltageV, y: details.residualsA }],
    }),
  ];
}
