// What each curve gives on its own: its key points from the readings, and its circuit from a fit.

/** @import {Api} from "../service/api.js" */
/** @import {Curve, Estimate, FitErrors, KeyPoints, Problem, Warning} from "../service/types.js" */
/** @import {Entry, Readable} from "./lot.js" */
import { ask } from "../service/answers.js";
import { Failure, refusal } from "../service/api.js";
import { asDoubt } from "../service/words.js";
import { same } from "../ui/page.js";
import { distinct } from "../ui/warnings.js";
import { isReadable } from "./lot.js";
import { curveOf, darkOptions, fitOptions, translation } from "./settings.js";

/**
 * @typedef {object} Measurement
 * @property {Curve} curve Translated, if that is asked for and it is a light curve.
 * @property {boolean} dark
 * @property {KeyPoints} [keyPoints]
 * @property {Problem} [problem] Why a light curve has no key points.
 * @property {boolean} [stuck] Whether it could not be translated, so that no number may be given for it.
 * @property {Warning[]} warnings
 */

/** @typedef {Measurement & {fit?: Estimate & {errors?: FitErrors}}} Analysis */
/** @typedef {Analysis & {entry: Readable}} Result */

/** A request of this many readings is quick, and far below the service's limits. */
const READINGS_AT_A_TIME = 5000;

/** @typedef {{inputs: unknown, curve: Curve, measurement?: Measurement, fitting?: object, analysis?: Analysis}} Job */

/** @type {WeakMap<Curve, Job>} So that a file that is added costs only its own time, and another model only its fits. */
const known = new WeakMap();

/**
 * @param {Api} api
 * @param {Curve} curve
 * @param {object | undefined} moving The translation.
 * @returns {Promise<Measurement>}
 */
export async function measure(api, curve, moving) {
  const read = await api.post(moving ? "translate" : "key-points", { curve, ...moving }).catch(refusal);
  if (!("code" in read)) {
    const moved = "curve" in read ? { ...read.curve, id: curve.id } : curve;
    return { curve: moved, dark: false, keyPoints: read.keyPoints, warnings: read.warnings };
  }
  if (read.errors?.some(({ pointer }) => !pointer.startsWith("/curve")) && read.code === "INVALID_FIELD") {
    throw new Failure(read, true); // The fault is in the settings, and so is no curve's own.
  }
  // A dark curve has no irradiance, for which translation refuses it before it sees what it is.
  const dark = moving ? (await measure(api, curve, undefined)).dark : read.code === "DARK_CURVE";
  return { curve, dark, problem: dark ? undefined : read, stuck: !dark && Boolean(moving), warnings: [] };
}

/** @param {Entry[]} entries */
export function askResults(entries) {
  const [moving, fitting] = [translation(), { light: fitOptions(), dark: darkOptions() }];
  const readable = entries.filter(isReadable);
  const curves = readable.map(curveOf);
  return ask("results", [entries, curves, moving, fitting], async (api) => {
    const jobs = readable.map((entry, k) => {
      const inputs = [{ ...curves[k], id: "" }, moving];
      const last = known.get(entry.curve);
      const job = last && same(last.inputs, inputs) ? last : { inputs, curve: curves[k] };
      known.set(entry.curve, job);
      return job;
    });
    await api.each(batchesOf(jobs.filter((job) => !same(job.fitting, fitting))), async (batch) => {
      const measurements = [];
      for (const job of batch) {
        measurements.push((job.measurement ??= await measure(api, job.curve, moving)));
      }
      const analyses = await fitted(api, measurements, fitting);
      api.signal.throwIfAborted();
      batch.forEach((job, k) => Object.assign(job, { fitting, analysis: analyses[k] }));
    });
    return readable.map((entry, k) => {
      const analysis = /** @type {Analysis} */ (jobs[k].analysis);
      return { ...analysis, entry, warnings: distinct(analysis.warnings, entry.warnings) };
    });
  });
}

/** @param {Job[]} jobs */
function batchesOf(jobs) {
  /** @type {Job[][]} */
  const batches = [];
  let readings = Infinity;
  for (const job of jobs) {
    readings += job.curve.voltageV.length;
    if (readings > READINGS_AT_A_TIME) {
      readings = job.curve.voltageV.length;
      batches.push([]);
    }
    batches.at(-1)?.push(job);
  }
  return batches;
}

/**
 * @param {Api} api
 * @param {Measurement[]} measurements
 * @param {{light: object, dark: object}} options
 * @returns {Promise<Analysis[]>}
 */
async function fitted(api, measurements, options) {
  /** @type {Map<Measurement, Estimate | Problem | undefined>} */
  const fits = new Map();
  const light = measurements.filter(({ keyPoints }) => keyPoints);
  if (light.length > 0) {
    const curves = light.map(({ curve }) => ({ ...curve, id: undefined }));
    const { results } = await api.post("fit/batch", { curves, ...options.light });
    results.forEach(({ fit, problem }, k) => fits.set(light[k], fit ?? problem));
  }
  for (const measurement of measurements.filter(({ dark }) => dark)) {
    fits.set(measurement, await api.post("extract/dark", { curve: measurement.curve, ...options.dark }).catch(refusal));
  }
  return measurements.map((measurement) => {
    const fit = fits.get(measurement);
    return fit && "code" in fit
      ? { ...measurement, warnings: [...measurement.warnings, asDoubt(fit, "No circuit was fitted")] }
      : { ...measurement, fit, warnings: distinct(measurement.warnings, fit?.warnings ?? []) };
  });
}

/**
 * Every warning, with the curve that it is about.
 * @param {{entry: Entry, warnings: Warning[]}[]} results
 */
export function remarksOf(results) {
  return results.flatMap(({ entry, warnings }) => warnings.map((warning) => ({ ...warning, about: entry })));
}
