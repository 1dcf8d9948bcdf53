// What does shade cost a module, and which cell gets hot?

/** @import {Conditions} from "../service/types.js" */
/** @import {Module} from "./module.js" */
import { chart } from "../plot/chart.js";
import { ask } from "../service/answers.js";
import { Failure } from "../service/api.js";
import { button, numberField, PERCENT } from "../ui/fields.js";
import { quantity } from "../ui/format.js";
import { act, html } from "../ui/page.js";
import { awaited, box, card, figures, hint } from "../ui/parts.js";
import { distinct, warningCard, warningFigure } from "../ui/warnings.js";
import { currentAxis, power, powerAxis, quadrant } from "./curves-plot.js";

/** @type {{shaded: Set<number>, light?: number, bypassDiodes?: number, breakdownV?: number}} */
const state = { shaded: new Set([0]) };
const USUAL_LIGHT = 0.3;

/**
 * @param {Module} module
 * @param {Conditions} conditions
 */
export function shadeView(module, conditions) {
  const { device } = module;
  const cells = device.circuit.cellsInSeries;
  const usualDiodes = module.bypassDiodes ?? (cells % 3 === 0 ? 3 : 1);
  const { shaded, light = USUAL_LIGHT, bypassDiodes = usualDiodes, breakdownV } = state;
  const suns = Array.from({ length: cells }, (_, k) => (shaded.has(k) ? light : 1));
  const shading = { suns, bypassDiodes, breakdown: breakdownV === undefined ? undefined : { voltageV: breakdownV } };
  const answer = ask("shade", [undefined, device, conditions, shading], async (api) => {
    const prediction = await api.post("predict", { device, conditions: [conditions], points: 200 });
    const [clear] = prediction.results;
    if (clear.problem) {
      throw new Failure(clear.problem, true);
    }
    const result = await api.post("simulate/shading", { circuit: clear.circuit, ...shading });
    return { clear, ...result, warnings: distinct(module.warnings, prediction.warnings, result.warnings) };
  });
  const controls = card(
    "cells",
    ["Cells", button("clear-shade", "Clear", () => shaded.clear(), { look: "quiet" })],
    hint("Press a cell to shade it. Each block has its own bypass diode."),
    cellGrid(cells, bypassDiodes, answer.value?.hottestCell?.index),
    html`<div class="pairs">
      ${numberField("Light on a shaded cell, %", state, "light", { ...PERCENT, blank: `${100 * USUAL_LIGHT}` })}
      ${numberField("Bypass diodes", state, "bypassDiodes", { blank: `${usualDiodes}` })}
      ${numberField("Breakdown voltage, V", state, "breakdownV", { blank: "none" })}
    </div>`,
  );
  return [
    controls,
    awaited(
      answer,
      "Simulating",
      ({ clear, curve, keyPoints, powerLoss, hottestCell, hottestCellAtShortCircuit, warnings }) => {
        const current = currentAxis([]);
        const unshaded = clear.curve ?? curve;
        const { x, y } = quadrant([{ curve: unshaded, keyPoints: clear.keyPoints }], current);
        const plot = chart({
          name: "shade",
          description: "The module's current and power against voltage, in shade and without",
          height: 320,
          x,
          y,
          right: powerAxis(y, clear.keyPoints.pmpW),
          traces: [
            { name: "Current without shade", mark: "dashes", colour: "sky", ...current.points(unshaded) },
            { name: "Power without shade", mark: "dashes", colour: "grey", ...power(unshaded) },
            { name: "Current", mark: "line", colour: "blue", ...current.points(curve) },
            { name: "Power", mark: "line", colour: "amber", ...power(curve) },
          ],
        });
        return box(
          "stack",
          figures([
            ["P_mp in shade", quantity(keyPoints.pmpW, "W")],
            ["Power lost", quantity(powerLoss, "%", 3)],
            ["Hottest cell takes up", quantity(hottestCell?.powerW ?? 0, "W", 3)],
            ["…at short circuit", quantity(hottestCellAtShortCircuit?.powerW ?? 0, "W", 3)],
            ...warningFigure(warnings),
          ]),
          card("curve", "Current and power", plot),
          warningCard(warnings),
        );
      },
    ),
  ];
}

/**
 * @param {number} cells
 * @param {number} diodes
 * @param {number | undefined} hottest
 */
function cellGrid(cells, diodes, hottest) {
  const { shaded } = state;
  const blocks = Number.isInteger(diodes) && diodes > 0 && diodes <= cells ? diodes : 1;
  const numbers = Array.from({ length: cells }, (_, k) => k);
  /** @param {number} k */
  const cell = (k) =>
    html`<button
      name="cell-${k + 1}"
      class=${k === hottest ? "hot" : ""}
      aria-label="Cell ${k + 1}"
      aria-pressed=${shaded.has(k)}
      @click=${act(() => shaded.delete(k) || shaded.add(k))}
    ></button>`;
  return html`<div class="cells">
    ${numbers.slice(0, blocks).map((b) => html`<div>${numbers.filter((k) => Math.floor((k * blocks) / cells) === b).map(cell)}</div>`)}
  </div>`;
}
