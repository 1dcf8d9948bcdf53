// What the page calls the service's quantities, and their units. "%" is a fraction in the API.

/** @import {KeyPoints, Parameter} from "./types.js" */

/** @typedef {{name: string, unit: string, words: string}} Quantity `name` is its symbol, in which "_" starts a subscript. */

/** @type {(name: string, unit: string, words: string) => Quantity} */
const named = (name, unit, words) => ({ name, unit, words });

/** @type {Record<string, Quantity>} By the names that limits use. */
const QUANTITIES = {
  EFFICIENCY: named("η", "%", "efficiency"),
  PMP: named("P_mp", "W", "maximum power"),
  ISC: named("I_sc", "A", "short-circuit current"),
  JSC: named("J_sc", "mA/cm²", "short-circuit current density"),
  VOC: named("V_oc", "V", "open-circuit voltage"),
  FILL_FACTOR: named("FF", "%", "fill factor"),
  IMP: named("I_mp", "A", "current at maximum power"),
  VMP: named("V_mp", "V", "voltage at maximum power"),
  RS: named("R_s", "Ω", "series resistance"),
  RSH: named("R_sh", "Ω", "shunt resistance"),
  IPH: named("I_ph", "A", "photocurrent"),
  I01: named("I_01", "A", "saturation current"),
  N1: named("n_1", "", "ideality"),
  I02: named("I_02", "A", "second saturation current"),
  N2: named("n_2", "", "second ideality"),
  LIFETIME: named("τ", "s", "lifetime"),
  DEVIATION: named("Deviation", "%", "deviation"),
  CURRENT_AT_VOLTAGE: named("I", "A", "current at a voltage"),
  REVERSE_CURRENT: named("I_rev", "A", "reverse current"),
  PSEUDO_FILL_FACTOR: named("pFF", "%", "pseudo fill factor"),
  ISC_BIFACIALITY: named("φ_isc", "%", "bifaciality of Isc"),
  VOC_BIFACIALITY: named("φ_voc", "%", "bifaciality of Voc"),
  PMP_BIFACIALITY: named("φ_pmp", "%", "bifaciality of Pmp"),
};

export const QUANTITY_CODES = Object.keys(QUANTITIES);

/**
 * A loaded recipe may name one that the page does not know.
 * @param {string} code
 */
export function quantityOf(code) {
  return Object.hasOwn(QUANTITIES, code) ? QUANTITIES[code] : named(code.replaceAll("_", " "), "", code);
}

/** @type {Record<keyof KeyPoints, Quantity>} */
export const KEY_POINTS = {
  iscA: QUANTITIES.ISC,
  jscMaCm2: QUANTITIES.JSC,
  vocV: QUANTITIES.VOC,
  fillFactor: QUANTITIES.FILL_FACTOR,
  efficiency: QUANTITIES.EFFICIENCY,
  pmpW: QUANTITIES.PMP,
  impA: QUANTITIES.IMP,
  vmpV: QUANTITIES.VMP,
};

/** @type {Record<Parameter, Quantity>} */
export const PARAMETERS = {
  iphA: QUANTITIES.IPH,
  i01A: QUANTITIES.I01,
  n1: QUANTITIES.N1,
  i02A: QUANTITIES.I02,
  n2: QUANTITIES.N2,
  rsOhm: QUANTITIES.RS,
  rshOhm: QUANTITIES.RSH,
  lifetimeS: QUANTITIES.LIFETIME,
};

/** @type {Record<string, {words: string, fits: Parameter[]}>} */
export const MODELS = {
  SINGLE_DIODE: { words: "One diode", fits: ["iphA", "i01A", "n1", "rsOhm", "rshOhm"] },
  SINGLE_DIODE_NO_SHUNT: { words: "One diode, no shunt", fits: ["iphA", "i01A", "n1", "rsOhm"] },
  DOUBLE_DIODE_FIXED: { words: "Two diodes, n = 1 and 2", fits: ["iphA", "i01A", "i02A", "rsOhm", "rshOhm"] },
  DOUBLE_DIODE: { words: "Two diodes, n free", fits: ["iphA", "i01A", "n1", "i02A", "n2", "rsOhm", "rshOhm"] },
  SILICON: { words: "Silicon wafer", fits: ["iphA", "i01A", "i02A", "rsOhm", "rshOhm", "lifetimeS"] },
};

export const MODEL_WORDS = Object.fromEntries(Object.entries(MODELS).map(([code, { words }]) => [code, words]));

/** @type {Record<string, string>} */
export const OBJECTIVES = {
  CHI_SQUARE: "Least squares (χ²)",
  SIGMA: "Relative error (σ)",
  AREA: "Area between curves (ΔA/A)",
};

/** @type {Record<string, string>} */
export const METHODS = {
  CIRCUIT: "Fitted circuit",
  IEC_60891_4: "IEC 60891 procedure 4",
  IEC_60891_2: "IEC 60891 procedure 2",
  SANDSTROM: "Sandstrom's method",
};

/** @type {Record<string, string>} */
export const MATERIALS = {
  SILICON: "Crystalline silicon",
  CDTE: "CdTe",
  CIGS: "CIGS",
  AMORPHOUS_SILICON: "Amorphous silicon",
  GAAS: "GaAs",
  PEROVSKITE: "Perovskite",
};

/**
 * @template {object} T
 * @param {T} record
 */
export function keysOf(record) {
  return /** @type {(keyof T)[]} */ (Object.keys(record));
}
