// Which currents make up this dark curve?

/** @import {Readable} from "../lot/lot.js" */
/** @import {Measurement} from "../lot/results.js" */
/** @import {Trace} from "../plot/types.js" */
/** @import {Curve, DarkFit} from "../service/types.js" */
import { darkOptions } from "../lot/settings.js";
import { chart } from "../plot/chart.js";
import { ask } from "../service/answers.js";
import { MODELS } from "../service/quantities.js";
import { decade, quantity } from "../ui/format.js";
import { around, extent, quantile } from "../ui/numbers.js";
import { awaited, box, card, figures, hint } from "../ui/parts.js";
import { distinct, warningCard, warningFigure } from "../ui/warnings.js";
import { circuitCard, conditions } from "./columns.js";
import { basisSwitch, currentAxis, readingsCard } from "./curves-plot.js";

/**
 * @param {Readable} entry
 * @param {Measurement} measured
 */
export function darkView(entry, { curve, warnings: fromFile }) {
  const options = darkOptions();
  const answer = ask("dark", [entry.link, curve, options], (api) => api.post("extract/dark", { curve, ...options }));
  const warnings = distinct(answer.value?.warnings ?? [], fromFile);
  return [
    hint("This curve delivers no power, so it is fitted as a dark curve, at the temperature of its measurement."),
    awaited(answer, "Fitting", (fit) => [
      figures([
        ["I_01", quantity(fit.circuit.i01A, "A", 3)],
        ["I_02", quantity(fit.circuit.i02A, "A", 3)],
        ["R_s", quantity(fit.circuit.rsOhm, "Ω", 3)],
        ["R_sh", quantity(fit.circuit.rshOhm, "Ω", 3)],
        ["Relative error", quantity(fit.sigma, "%", 2)],
        ...warningFigure(warnings),
      ]),
      box(
        "split",
        card(
          "dark-curve",
          ["Dark current and its components", basisSwitch([curve])],
          logPlot(curve, components(fit), 480),
        ),
        box(
          "stack",
          circuitCard([MODELS[options.model].words, hint(conditions(curve))], fit.circuit, fit.standardErrors, {
            free: MODELS[options.model].fits,
            below: hint(`${fit.pointsUsed} of ${curve.voltageV.length} points fitted.`),
          }),
          fit.localIdeality.voltageV.length > 0
            ? card("ideality", "Local ideality factor", idealityPlot(fit))
            : undefined,
        ),
      ),
    ]),
    answer.problem && readingsCard(curve),
    warningCard(warnings),
  ];
}

/**
 * @param {DarkFit} fit
 * @returns {Trace[]}
 */
function components({ currents, circuit }) {
  /** @type {[string, Trace["mark"], string, number[]][]} */
  const parts = [
    [circuit.i02A === undefined ? "Diode" : "Diffusion (diode 1)", "dashes", "amber", currents.diffusionA],
    ["Recombination (diode 2)", "dashes", "green", currents.recombinationA],
    ["Shunt", "dashes", "violet", currents.shuntA],
    ["Fitted", "line", "blue", currents.fittedA],
    ["Measured", "dots", "ink", currents.measuredA],
  ];
  return parts
    .filter(([, , , y]) => y.some((i) => i !== 0))
    .map(([name, mark, colour, y]) => ({ name, mark, colour, x: currents.voltageV, y }));
}

/**
 * @param {Curve} curve
 * @param {Trace[]} traces In A, with the readings last.
 * @param {number} height
 */
export function logPlot(curve, traces, height) {
  const { name, unit, scaleOf } = currentAxis([curve]);
  const scale = scaleOf(curve);
  const magnitudes = traces.map((trace) => ({ ...trace, y: trace.y.map(Math.abs), scale }));
  const readings = magnitudes[magnitudes.length - 1];
  const [least, greatest] = extent(readings.y.filter((i) => i > 0).map((i) => i * scale));
  return chart({
    name: "dark",
    description: "The magnitude of the dark current against voltage, on a logarithmic scale",
    height,
    x: { name: "Voltage", unit: "V", range: around([0, ...readings.x]) },
    y: { name: `|${name}|`, unit, kind: "log", range: [10 ** (decade(least) - 1), 3 * greatest] },
    traces: magnitudes,
  });
}

/** @param {DarkFit} fit */
function idealityPlot({ localIdeality: { voltageV, measured, fitted } }) {
  return chart({
    name: "ideality",
    description: "The measured and fitted local ideality factor against voltage",
    height: 200,
    x: { name: "Voltage", unit: "V", range: around([0, ...voltageV]) },
    y: { name: "Ideality", unit: "", range: [0, Math.max(2, 1.3 * quantile(fitted, 0.9))] },
    traces: [
      { name: "Fitted", mark: "line", colour: "blue", x: voltageV, y: fitted },
      { name: "Measured", mark: "dots", colour: "ink", x: voltageV, y: measured },
    ],
  });
}
