// Which model suits this curve?

/** @import {Readable} from "../lot/lot.js" */
/** @import {Measurement} from "../lot/results.js" */
/** @import {Trace} from "../plot/types.js" */
/** @import {Quantity} from "../service/quantities.js" */
/** @import {Curve, DetailedFit, Fit} from "../service/types.js" */
/** @import {Column} from "../ui/table.js" */
import { fitOptions } from "../lot/settings.js";
import { chart, PALETTE } from "../plot/chart.js";
import { ask } from "../service/answers.js";
import { refusal } from "../service/api.js";
import { keysOf, MODELS, PARAMETERS } from "../service/quantities.js";
import { asDoubt } from "../service/words.js";
import { quantity } from "../ui/format.js";
import { html } from "../ui/page.js";
import { awaited, box, card, hint } from "../ui/parts.js";
import { tableCard } from "../ui/table.js";
import { warningCard } from "../ui/warnings.js";
import { quantityColumns, valueColumn } from "./columns.js";
import { basisSwitch, currentAxis, quadrant } from "./curves-plot.js";
import { fittedReadings, fitWithLine, residuals } from "./fit.js";

/** @typedef {Quantity & {field?: keyof PARAMETERS, of: (fit: Fit) => number | undefined}} Row */

/** @type {Row[]} */
const ROWS = [
  { name: "Fit error", words: "", unit: "%", of: ({ errors }) => errors.chiSquare },
  ...keysOf(PARAMETERS).map((field) => ({
    ...PARAMETERS[field],
    field,
    of: (/** @type {Fit} */ fit) => fit.circuit[field],
  })),
  { name: "P_mp", words: "of the circuit", unit: "W", of: ({ keyPoints }) => keyPoints.pmpW },
];

/**
 * @param {Readable} entry
 * @param {Measurement} measured
 */
export function modelsView(entry, measured) {
  const { curve } = measured;
  const choices = Object.keys(MODELS).map((model) => fitOptions(model));
  const answer = ask("models", [entry.link, curve, choices], (api) =>
    api.each(choices, async (options) => ({
      name: MODELS[options.model].words,
      result: await fitWithLine(api, curve, options).catch(refusal),
    })),
  );
  return awaited(answer, "Fitting each model", (tried) => {
    const fits = tried.flatMap(({ name, result }, k) =>
      "code" in result ? [] : [{ name, colour: PALETTE[k], ...result }],
    );
    const rows = ROWS.filter(({ of }) => fits.some(({ fit }) => of(fit) !== undefined));
    const remarks = tried.flatMap(({ name, result }) =>
      ("code" in result ? [asDoubt(result, "No fit")] : result.fit.warnings).map((warning) => ({
        ...warning,
        about: { id: name, kind: "model" },
      })),
    );
    return [
      tableCard("models", "Models side by side", [...quantityColumns("Parameter"), ...fits.map(column)], rows, {
        below: hint(
          "With standard errors. A model with more parameters always fits closer: trust it only if they are determined. Settings can hold one.",
        ),
      }),
      fits.length > 0 ? plots(measured, fits) : undefined,
      warningCard([
        ...remarks,
        ...measured.warnings.filter(({ message }) => !remarks.some((remark) => remark.message === message)),
      ]),
    ];
  });
}

/**
 * @param {{name: string, fit: Fit, free: string[]}} model
 * @returns {Column<Row>}
 */
function column({ name, fit, free }) {
  const values = valueColumn(
    name,
    (/** @type {Row} */ row) => row.of(fit),
    ({ field }) => field && fit.standardErrors[field],
  );
  /** @param {Row} row */
  const held = ({ field, of }) => field && !free.includes(field) && of(fit) !== undefined;
  return {
    ...values,
    show: (row) =>
      held(row) ? html`${quantity(row.of(fit), row.unit)} <span class="meaning">held</span>` : values.show?.(row),
  };
}

/**
 * @param {Measurement} measured
 * @param {{name: string, colour: string, fit: DetailedFit, line: Curve}[]} fits
 */
function plots(measured, fits) {
  const { curve } = measured;
  const current = currentAxis([curve]);
  const scale = current.scaleOf(curve);
  const axes = quadrant([measured], current);
  /** @type {Trace[]} */
  const traces = fits.map(({ name, colour, line }) => ({ name, colour, mark: "line", ...current.points(line) }));
  traces.push({ name: "Measured", mark: "dots", colour: "ink", ...fittedReadings(fits[0].fit), scale });
  const description = "The measured current and each model's, against voltage";
  const misses = fits.map(({ name, colour, fit }) => ({ name, colour, fit, scale }));
  return box(
    "halves",
    card(
      "curve",
      ["Curves", basisSwitch([curve])],
      chart({ name: "models", description, height: 330, ...axes, traces }),
    ),
    card("residuals", "Residuals", residuals(axes.x, current.unit, misses, false)),
  );
}
