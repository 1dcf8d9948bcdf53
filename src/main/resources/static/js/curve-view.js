// Finds out what one curve is, and shows it as a cell, as a dark curve or with the reason that it has no answer.

/** @import {Api} from "./api.js" */
/** @import {Child} from "./dom.js" */
/** @import {Entry} from "./lot.js" */
/** @import {Curve, Problem, Screening} from "./types.js" */
import { refusal } from "./api.js";
import { cellView } from "./cell-view.js";
import { chart } from "./chart.js";
import { darkView } from "./dark-view.js";
import { element } from "./dom.js";
import { quantity } from "./format.js";
import { around } from "./numbers.js";
import { card, conditions, hint, problemNote, warningCard } from "./parts.js";
import { darkOptions, fitOptions, focusFieldIn } from "./settings.js";

/**
 * @param {Api} api
 * @param {Entry} entry
 * @param {Screening | undefined} screening Of its lot, if that is at hand.
 * @returns {Promise<Child[]>}
 */
export async function curveView(api, { id, curve, problem, warnings }, screening) {
  if (!curve) {
    return [problem && unanswered(problem)];
  }
  const options = fitOptions();
  const fit = await api.fit(curve, options).catch(refusal);
  if (!("code" in fit)) {
    return [screening && standing(id, screening), ...(await cellView(api, curve, fit, options.model, warnings))];
  }
  const dark = fit.code === "DARK_CURVE" ? await api.fitDark(curve, darkOptions()).catch(refusal) : fit;
  return "code" in dark
    ? [unanswered(dark), readings(curve), warningCard(warnings)]
    : darkView(curve, dark, darkOptions().model, warnings);
}

/** @param {Problem} problem */
function unanswered(problem) {
  const button = element("button", { onclick: () => focusFieldIn(problem.detail) }, "Set conditions and columns");
  return Object.assign(problemNote(problem, button), { role: "alert" });
}

/**
 * @param {string} id
 * @param {Screening} screening
 */
function standing(id, { ranking, rejected }) {
  const rank = ranking.findIndex((cell) => cell.id === id);
  if (rank >= 0) {
    const deviation = quantity(ranking[rank].deviation, "%", 3);
    return hint(`Rank ${rank + 1} of ${ranking.length} in its lot, ${deviation} from the mean cell.`);
  }
  const rejection = rejected.find((cell) => cell.id === id);
  return rejection && problemNote({ title: "Rejected from its lot", detail: rejection.problem.detail });
}

/** @param {Curve} curve */
function readings(curve) {
  const plot = chart({
    description: "Current against voltage, as read from the file",
    height: 360,
    x: { name: "Voltage", unit: "V", range: around(curve.voltageV) },
    y: { name: "Current", unit: "A", range: around(curve.currentA) },
    traces: [{ name: "Measured", mark: "dots", colour: "ink", x: curve.voltageV, y: curve.currentA }],
  });
  return card("readings", ["As read from the file", hint(conditions(curve))], plot);
}
