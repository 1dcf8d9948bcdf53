// Does one circuit describe this cell in the light and in the dark?

/** @import {Entry, Readable} from "../lot/lot.js" */
/** @import {Result} from "../lot/results.js" */
/** @import {Trace} from "../plot/types.js" */
/** @import {Api} from "../service/api.js" */
/** @import {Circuit, Curve, KeyPoints} from "../service/types.js" */
import { cellName } from "../lot/groups.js";
import { askResults } from "../lot/results.js";
import { curveOf, settings } from "../lot/settings.js";
import { chart } from "../plot/chart.js";
import { ask } from "../service/answers.js";
import { MODEL_WORDS, MODELS } from "../service/quantities.js";
import { choiceField } from "../ui/fields.js";
import { quantity } from "../ui/format.js";
import { extent, steps } from "../ui/numbers.js";
import { awaited, box, card, empty, figures, hint } from "../ui/parts.js";
import { distinct, warningCard, warningFigure } from "../ui/warnings.js";
import { circuitCard, conditions } from "./columns.js";
import { basisSwitch, currentAxis, quadrant } from "./curves-plot.js";
import { logPlot } from "./dark.js";

/** @type {Record<string, string | undefined>} The link of each curve's chosen partner, by its own. */
const partners = {};
const state = { model: "DOUBLE_DIODE_FIXED" };

/**
 * @param {Readable} entry
 * @param {Entry[]} entries
 */
export function jointView(entry, entries) {
  return awaited(askResults(entries), "Looking for dark curves", (results) => {
    const own = results.find((result) => result.entry.link === entry.link);
    const others = results.filter(({ dark }) => dark !== own?.dark);
    const kind = own?.dark ? "light" : "dark";
    if (!own || others.length === 0) {
      return empty(`Add this cell's ${kind} curve, and both are fitted with one circuit.`);
    }
    const twin =
      others.find((other) => cellName(other.entry) === cellName(entry)) ??
      (results.length === 2 ? others[0] : undefined);
    const partner = others.find((other) => other.entry.link === partners[entry.link]) ?? twin;
    partners[entry.link] = partner?.entry.link;
    const choices = [...(twin ? [] : [["", "Choose…"]]), ...others.map((other) => [other.entry.link, other.entry.id])];
    return [
      box(
        "row",
        choiceField(`Its ${kind} curve`, partners, entry.link, choices, { name: "partner" }),
        choiceField("Model for both", state, "model", MODEL_WORDS, { name: "joint-model" }),
      ),
      partner
        ? together(own.dark ? partner : own, own.dark ? own : partner)
        : empty(`Choose the ${kind} curve of the same cell.`),
    ];
  });
}

/**
 * @param {Api} api
 * @param {Circuit} circuit
 * @param {Curve} curve
 * @param {number[]} span Voltages that the line must reach.
 */
async function lineOf(api, circuit, curve, span) {
  const simulated = await api.post("simulate", { circuit, voltageV: steps(...extent(span), 300) });
  return { ...curve, voltageV: simulated.curve.voltageV, currentA: simulated.curve.currentA };
}

/**
 * @param {Result} lit
 * @param {Result} unlit
 */
function together(lit, unlit) {
  const [light, dark] = [curveOf(lit.entry), curveOf(unlit.entry)];
  const { model } = state;
  const answer = ask("joint", [[lit.entry.link, unlit.entry.link], light, dark, model], async (api) => {
    const fit = await api.post("fit/joint", { light: [light], dark, model });
    const darkCircuit = { ...fit.circuit, iphA: 0, rsOhm: fit.darkRsOhm ?? fit.circuit.rsOhm };
    const [lightLine, darkLine] = await Promise.all([
      lineOf(api, fit.circuit, light, [0, 1.02 * fit.keyPoints.vocV]),
      dark.temperatureC === light.temperatureC ? lineOf(api, darkCircuit, dark, dark.voltageV) : undefined,
    ]);
    return { fit, lightLine, darkLine };
  });
  return awaited(answer, "Fitting both", ({ fit, lightLine, darkLine }) => {
    const warnings = distinct(fit.warnings, lit.entry.warnings, unlit.entry.warnings);
    const [both, logarithmic] = plots(light, dark, fit.keyPoints, lightLine, darkLine);
    const misfits = fit.misfits.map(({ measurement, rms }) => `${measurement.toLowerCase()} ${quantity(rms, "%", 2)}`);
    const notes = [
      `R.m.s. misfit: ${misfits.join(", ")}.`,
      settings.method ? " The curves are fitted as measured, not translated." : "",
      dark.temperatureC === light.temperatureC
        ? ""
        : " The dark curve has another temperature than the circuit, so its line is not drawn.",
    ];
    return [
      figures([
        ["Fill factor", quantity(fit.keyPoints.fillFactor, "%")],
        ["Pseudo fill factor", quantity(fit.pseudoFillFactor, "%")],
        ["R_s in the light", quantity(fit.circuit.rsOhm, "Ω", 3)],
        ["R_s in the dark", quantity(fit.darkRsOhm, "Ω", 3)],
        ["R_sh", quantity(fit.circuit.rshOhm, "Ω", 3)],
        ...warningFigure(warnings),
      ]),
      box(
        "split",
        card("curve", ["Light and dark", basisSwitch([light])], both),
        box(
          "stack",
          circuitCard(["One circuit for both", hint(conditions(light))], fit.circuit, fit.standardErrors, {
            free: MODELS[model].fits,
            below: hint(notes),
          }),
          card("dark-curve", "Dark current", logarithmic),
        ),
      ),
      warningCard(warnings),
    ];
  });
}

/**
 * @param {Curve} light
 * @param {Curve} dark
 * @param {KeyPoints} keyPoints
 * @param {Curve} lightLine
 * @param {Curve | undefined} darkLine
 */
function plots(light, dark, keyPoints, lightLine, darkLine) {
  const current = currentAxis([light]);
  const scale = current.scaleOf(light);
  const { x, y } = quadrant([{ curve: light, keyPoints }], current);
  /** @type {Trace[]} */
  const unlit = [
    {
      name: "Dark, fitted",
      mark: "line",
      colour: "blue",
      x: darkLine?.voltageV ?? [],
      y: darkLine?.currentA ?? [],
      scale,
    },
    { name: "Dark", mark: "dots", colour: "violet", ...current.points(dark), scale },
  ];
  const both = chart({
    name: "light-and-dark",
    description: "The light and dark currents, measured and fitted, against voltage",
    height: 440,
    x,
    y: { ...y, range: [-y.range[1] / 2, y.range[1]] },
    traces: [
      { name: "Light, fitted", mark: "line", colour: "amber", ...current.points(lightLine) },
      { name: "Light", mark: "dots", colour: "ink", ...current.points(light) },
      ...unlit,
    ],
  });
  return [both, logPlot(light, unlit, 220)];
}
