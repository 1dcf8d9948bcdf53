// How curves are fitted and translated, in every view.

/** @import {Curve, Parameters, Wafer} from "../service/types.js" */
/** @import {Readable, Stated} from "./lot.js" */
import { MODELS } from "../service/quantities.js";

/** @type {Record<string, string[]>} What each method of translation takes. */
export const COEFFICIENTS = {
  CIRCUIT: [],
  IEC_60891_4: ["alphaAPerK", "rsOhm", "epsilonV"],
  IEC_60891_2: ["alphaPerK", "betaPerK", "rsOhm", "kappaOhmPerK", "b1", "b2"],
  SANDSTROM: ["alphaAPerK", "betaVPerK", "rsOhm", "kappaOhmPerK"],
};

export const settings = {
  model: "SINGLE_DIODE",
  objective: "CHI_SQUARE",
  darkModel: "DOUBLE_DIODE_FIXED",

  /** @type {{minV?: number, maxV?: number}} */
  voltageRange: {},

  /** @type {Parameters} */
  fixed: {},

  /** @type {Stated} For the curves whose files do not say. */
  supplied: {},

  /** Whether a two-way sweep is read as one curve, which is then corrected to the steady state. */
  joinLegs: false,

  /** @type {Wafer} */
  wafer: {},

  /** @type {string | undefined} Of translation; none for curves as measured. */
  method: undefined,

  /** @type {Stated} */
  target: {},

  /** @type {{name?: string}} */
  material: {},

  /** @type {Record<string, number | undefined>} */
  coefficients: {},

  perArea: true,
};

/** Of the held parameters, a model gets those that it has. */
export function fitOptions(model = settings.model) {
  const { objective, voltageRange, fixed } = settings;
  return { model, objective, voltageRange: { ...voltageRange }, fixed: pick(fixed, MODELS[model].fits) };
}

export function darkOptions() {
  return { model: settings.darkModel, voltageRange: { ...settings.voltageRange } };
}

export function translation() {
  const { method, target, material, coefficients } = settings;
  if (!method) {
    return undefined;
  }
  const device =
    method === "CIRCUIT"
      ? { material: material.name ? { ...material } : undefined }
      : { coefficients: pick(coefficients, COEFFICIENTS[method]) };
  return {
    method,
    target: { irradianceWm2: 1000, temperatureC: 25, ...pick(target, ["irradianceWm2", "temperatureC"]) },
    ...device,
  };
}

/** The wafer, once all of it is given. */
export function givenWafer() {
  const { wafer } = settings;
  return wafer.type && wafer.thicknessUm !== undefined && wafer.dopingCm3 !== undefined ? { ...wafer } : undefined;
}

/** @param {Curve} curve */
export function lacks({ areaCm2, irradianceWm2, calibratedIscA, temperatureC, temperatureAssumed }) {
  return {
    areaCm2: areaCm2 === undefined,
    irradianceWm2: irradianceWm2 === undefined && calibratedIscA === undefined,
    temperatureC: temperatureC === undefined || temperatureAssumed === true,
  };
}

/**
 * The curve to send: under its name on the page, and with what was supplied for it.
 * @param {Readable} entry
 * @returns {Curve}
 */
export function curveOf({ id, curve }) {
  const { supplied } = settings;
  const missing = lacks(curve);
  const added = pick(
    supplied,
    /** @type {(keyof missing)[]} */ (Object.keys(missing)).filter((field) => missing[field]),
  );
  return {
    ...curve,
    id,
    ...added,
    ...("temperatureC" in added && { temperatureAssumed: undefined }),
    wafer: givenWafer(),
  };
}

/**
 * Whether to show current density and resistance per area.
 * @param {Curve[]} curves
 */
export function perArea(curves) {
  return settings.perArea && curves.some(areaOf);
}

/**
 * The area that the service takes for Jsc.
 * @param {Curve} curve
 */
export function areaOf({ cellAreaCm2, areaCm2 }) {
  return cellAreaCm2 ?? areaCm2;
}

/**
 * @template {object} T
 * @param {T} record
 * @param {(keyof T)[]} keys
 * @returns {Partial<T>} Without those that have no value.
 */
function pick(record, keys) {
  return /** @type {Partial<T>} */ (
    Object.fromEntries(keys.filter((key) => record[key] !== undefined).map((key) => [key, record[key]]))
  );
}
