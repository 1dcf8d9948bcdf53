// How well does a circuit describe this light curve?

/** @import {Readable} from "../lot/lot.js" */
/** @import {Measurement} from "../lot/results.js" */
/** @import {Axis, Trace} from "../plot/types.js" */
/** @import {Api} from "../service/api.js" */
/** @import {Curve, DetailedFit, KeyPoints} from "../service/types.js" */
/** @import {Column} from "../ui/table.js" */
import { fitOptions } from "../lot/settings.js";
import { chart } from "../plot/chart.js";
import { ask } from "../service/answers.js";
import { KEY_POINTS, keysOf, MODELS } from "../service/quantities.js";
import { checkField } from "../ui/fields.js";
import { quantity } from "../ui/format.js";
import { extent, steps } from "../ui/numbers.js";
import { same } from "../ui/page.js";
import { awaited, box, card, figures, hint } from "../ui/parts.js";
import { tableCard } from "../ui/table.js";
import { distinct, warningCard, warningFigure } from "../ui/warnings.js";
import { circuitCard, conditions, quantityColumns, valueColumn } from "./columns.js";
import { basisSwitch, currentAxis, power, powerAxis, quadrant } from "./curves-plot.js";

const state = { whole: false };

/**
 * A fit, and its circuit's curve at finer steps than the readings.
 * @param {Api} api
 * @param {Curve} curve
 * @param {ReturnType<typeof fitOptions>} options
 */
export async function fitWithLine(api, curve, options) {
  const fit = await api.post("fit", { curve, ...options, details: true });
  const [from, to] = extent([0, fit.keyPoints.vocV, ...fit.details.curve.voltageV]);
  const simulated = await api.post("simulate", { circuit: fit.circuit, voltageV: steps(from, to, 300) });
  const free = MODELS[options.model].fits.filter((field) => !(field in options.fixed));
  return { fit, free, line: { ...curve, voltageV: simulated.curve.voltageV, currentA: simulated.curve.currentA } };
}

/**
 * @param {Readable} entry
 * @param {Measurement} measured
 */
export function fitView(entry, measured) {
  const { curve, keyPoints } = measured;
  const options = fitOptions();
  const answer = ask("fit", [entry.link, curve, options], (api) => fitWithLine(api, curve, options));
  const warnings = distinct(answer.value?.fit.warnings ?? [], measured.warnings);
  const current = currentAxis([curve]).density ? "jscMaCm2" : "iscA";
  const headline = /** @type {const} */ ([current, "vocV", "fillFactor", "efficiency", "pmpW"]);
  return [
    figures([
      ...headline.map(
        (field) =>
          /** @type {[string, string]} */ ([
            KEY_POINTS[field].name,
            quantity(keyPoints?.[field], KEY_POINTS[field].unit),
          ]),
      ),
      ...warningFigure(warnings),
    ]),
    awaited(answer, "Fitting", ({ fit, free, line }) => {
      const { errors } = fit;
      const below = hint(
        `${fit.pointsUsed} of ${curve.voltageV.length} points fitted. Fit error ${quantity(errors.chiSquare, "%", 2)} ` +
          `(${quantity(errors.rmseA, "A", 3)} r.m.s.), σ ${quantity(errors.sigma, "%", 2)}, ΔA/A ${quantity(errors.area, "%", 2)}.`,
      );
      const controls = [basisSwitch([curve]), checkField("Whole sweep", state, "whole")];
      return box(
        "split",
        card("curve", ["Current, power and residuals", controls], plots(entry, measured, fit, line)),
        box(
          "stack",
          circuitCard(["Circuit", hint(conditions(curve))], fit.circuit, fit.standardErrors, { free, below }),
          keyPointCard(keyPoints, fit.keyPoints),
        ),
      );
    }),
    warningCard(warnings),
  ];
}

/**
 * @param {KeyPoints | undefined} measured
 * @param {KeyPoints} fitted
 */
function keyPointCard(measured, fitted) {
  const rows = keysOf(KEY_POINTS)
    .filter((field) => field in fitted)
    .map((field) => ({ ...KEY_POINTS[field], field }));
  /** @type {(name: string, points: KeyPoints | undefined) => Column<(typeof rows)[number]>} */
  const column = (name, points) => valueColumn(name, ({ field }) => points?.[field]);
  const columns = [...quantityColumns("Quantity"), column("Measured", measured), column("Fitted", fitted)];
  return tableCard("key-points", "Key points", columns, rows);
}

/**
 * The readings as they were fitted, which is after any correction.
 * @param {DetailedFit} fit
 */
export function fittedReadings({ details: { curve, residualsA } }) {
  return { x: curve.voltageV, y: curve.currentA.map((fitted, k) => fitted - residualsA[k]) };
}

/**
 * @param {Readable} entry
 * @param {Measurement} measured
 * @param {DetailedFit} fit
 * @param {Curve} line
 */
function plots(entry, measured, fit, line) {
  const { curve } = measured;
  const { keyPoints } = fit;
  const current = currentAxis([curve]);
  const scale = current.scaleOf(curve);
  const before = same(curve.currentA, entry.curve.currentA) ? [] : [entry.curve];
  const { x, y } = quadrant([measured, { curve, keyPoints }], current, state.whole);
  const used = new Set(fit.details.curve.voltageV);
  const leftOut = [...curve.voltageV.keys()].filter((k) => !used.has(curve.voltageV[k]));
  /** @type {Trace[]} */
  const traces = [
    ...before.map(
      (read) =>
        /** @type {Trace} */ ({
          name: "Before translation",
          mark: "dashes",
          colour: "grey",
          ...current.points(read),
          scale,
        }),
    ),
    { name: "Fitted power", mark: "line", colour: "amber", ...power(line) },
    { name: "Fitted current", mark: "line", colour: "blue", ...current.points(line) },
    { name: before.length > 0 ? "Translated" : "Measured", mark: "dots", colour: "ink", ...fittedReadings(fit), scale },
    {
      name: "Not fitted as read",
      mark: "dots",
      colour: "grey",
      x: leftOut.map((k) => curve.voltageV[k]),
      y: leftOut.map((k) => curve.currentA[k]),
      scale,
    },
    { name: "Maximum power", mark: "dots", colour: "red", x: [keyPoints.vmpV], y: [keyPoints.pmpW], right: true },
  ];
  const description = "Measured and fitted current, and fitted power, against voltage";
  return [
    chart({ name: "fit", description, height: 350, x, y, right: powerAxis(y, keyPoints.pmpW), traces }),
    residuals(x, current.unit, [{ name: "Residual", colour: "blue", fit, scale }], true),
  ];
}

/**
 * @param {Axis} x
 * @param {string} unit
 * @param {{name: string, colour: string, fit: DetailedFit, scale: number}[]} fits
 * @param {boolean} inset
 */
export function residuals(x, unit, fits, inset) {
  /** @type {(Trace & {scale: number})[]} */
  const traces = fits.map(({ fit: { details }, ...look }) => ({
    ...look,
    mark: fits.length > 1 ? "line" : "dots",
    x: details.curve.voltageV,
    y: details.residualsA,
  }));
  const inView = traces.flatMap((trace) =>
    trace.y
      .filter((_, k) => trace.x[k] >= x.range[0] && trace.x[k] <= x.range[1])
      .map((i) => Math.abs(i * trace.scale)),
  );
  const reach = 1.2 * extent([0, ...inView])[1];
  return chart({
    name: "residuals",
    description: "Fitted less measured current against voltage",
    height: inset ? 180 : 330,
    x,
    y: { name: "Fit − data", unit, range: [-reach, reach] },
    inset,
    traces,
  });
}
