// A dark curve, with the currents that make it up.

/** @import {Axis, Trace} from "./chart.js" */
/** @import {Curve, DarkFit, Warning} from "./types.js" */
import { chart } from "./chart.js";
import { box } from "./dom.js";
import { decade, quantity } from "./format.js";
import { around, extent, quantile } from "./numbers.js";
import { card, conditions, figures, hint, parameterTable, warningCard } from "./parts.js";

/**
 * @param {Curve} curve
 * @param {DarkFit} fit
 * @param {string} model
 * @param {Warning[]} fileWarnings
 */
export function darkView(curve, fit, model, fileWarnings) {
  const { circuit } = fit;
  const warnings = [...fit.warnings, ...fileWarnings];
  const voltage = { name: "Voltage", unit: "V", range: around([0, ...fit.currents.voltageV]) };
  return [
    hint("This curve delivers no power, so it is fitted as a dark curve."),
    figures(
      [
        ["I_01", quantity(circuit.i01A, "A", 3)],
        ["I_02", quantity(circuit.i02A, "A", 3)],
        ["R_s", quantity(circuit.rsOhm, "Ω", 3)],
        ["R_sh", quantity(circuit.rshOhm, "Ω", 3)],
        ["Relative error", quantity(fit.sigma, "%", 2)],
      ],
      warnings,
    ),
    box(
      "split",
      card("dark-curve", "Dark current and its components", currentPlot(fit, voltage)),
      box(
        "column",
        card(
          "parameters",
          ["Circuit", hint(conditions(curve))],
          parameterTable(circuit, fit.standardErrors, "Standard error", model),
          hint(`${fit.pointsUsed} of ${curve.voltageV.length} points fitted.`),
        ),
        fit.localIdeality.voltageV.length > 0 && card("ideality", "Local ideality factor", idealityPlot(fit)),
      ),
    ),
    warningCard(warnings),
  ];
}

/**
 * @param {DarkFit} fit
 * @param {Axis} voltage
 */
function currentPlot({ currents, circuit }, voltage) {
  const [least, greatest] = extent(currents.measuredA.map(Math.abs).filter((i) => i > 0));
  const twoDiodes = circuit.i02A !== undefined;
  /** @type {[string, Trace["mark"], string, number[]][]} */
  const parts = [
    [twoDiodes ? "Diffusion (diode 1)" : "Diode", "dashes", "amber", currents.diffusionA],
    ["Recombination (diode 2)", "dashes", "green", currents.recombinationA],
    ["Shunt", "dashes", "violet", currents.shuntA],
    ["Fitted", "line", "blue", currents.fittedA],
    ["Measured", "dots", "ink", currents.measuredA],
  ];
  return chart({
    description: "The magnitude of the dark current and of its components against voltage, on a logarithmic scale",
    height: 500,
    x: voltage,
    y: {
      name: "|Current|",
      unit: "A",
      kind: "log",
      range: [10 ** (decade(least) - 1), 3 * greatest],
    },
    traces: parts
      .filter(([, , , values]) => values.some((i) => i !== 0))
      .map(([name, mark, colour, values]) => ({ name, mark, colour, x: currents.voltageV, y: values.map(Math.abs) })),
  });
}

/** @param {DarkFit} fit */
function idealityPlot({ localIdeality: { voltageV, measured, fitted } }) {
  return chart({
    description: "The measured and fitted local ideality factor against voltage",
    height: 210,
    x: { name: "Voltage", unit: "V", range: around([0, ...voltageV]) },
    y: { name: "Ideality", unit: "", range: [0, Math.max(2, 1.3 * quantile(fitted, 0.9))] },
    traces: [
      { name: "Fitted", mark: "line", colour: "blue", x: voltageV, y: fitted },
      { name: "Measured", mark: "dots", colour: "ink", x: voltageV, y: measured },
    ],
  });
}
