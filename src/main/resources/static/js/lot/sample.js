// Two made-up batches of silicon cells. The service simulates them, and they become files like any others.

/** @import {Api} from "../service/api.js" */
/** @import {Circuit} from "../service/types.js" */
import { steps } from "../ui/numbers.js";

const CELLS = 60;
const AREA_CM2 = 243.4;
const NOISE_A = 0.005;
const DARK_NOISE = 0.004;
const CONDITIONS = { temperatureC: 25, cellsInSeries: 1 };

/**
 * @typedef {object} Fault
 * @property {Partial<Circuit>} [circuit]
 * @property {(voltageV: number, currentA: number) => number} [reading] What the station reads for a true current.
 */

/** @type {Record<number, Fault>} By the cell's number. */
const FAULTS = {
  9: { circuit: { rshOhm: 0.45 } }, // A shunt.
  17: { reading: (v, i) => i * (0.91 - 0.09 * Math.tanh((v - 0.3) / 0.025)) }, // A crack, which leaves a step.
  28: { circuit: { rsOhm: 0.0075 } }, // Poor contacts.
  41: { reading: () => 0 }, // A probe that did not land.
  52: { reading: (v, i) => i * (1 + 0.035 * Math.sin(70 * v)) }, // A lamp that flickers.
};

/**
 * The same files every time: a light curve for each cell, and the dark curve of the first.
 * @param {Api} api
 */
export async function sampleFiles(api) {
  const files = await api.each(steps(1, CELLS, CELLS).map(Math.round), (number) => lightFile(api, number));
  const normal = normalDeviates(0);
  const circuit = { ...circuitOf(1, normalDeviates(1)), iphA: 0 };
  const { curve } = await api.post("simulate", { circuit, voltageV: steps(0.01, 0.69, 69) });
  const currentA = curve.currentA.map((i) => i * (1 + DARK_NOISE * normal()));
  return [...files, file("baseline/cell-01-dark.csv", [], curve.voltageV, currentA)];
}

/**
 * The second half have a new paste, with less resistance and a little more recombination.
 * @param {number} number
 * @param {() => number} normal
 */
function circuitOf(number, normal) {
  const newPaste = number > CELLS / 2;
  return {
    ...CONDITIONS,
    iphA: 9.6 * (1 + 0.008 * normal()),
    i01A: (newPaste ? 5.8e-11 : 5.4e-11) * Math.exp(0.1 * normal()),
    n1: 1,
    i02A: 3e-7 * Math.exp(0.2 * normal()),
    n2: 2,
    rsOhm: (newPaste ? 0.0022 : 0.003) * Math.exp(0.08 * normal()),
    rshOhm: 18 * Math.exp(0.3 * normal()),
    ...FAULTS[number]?.circuit,
  };
}

/**
 * @param {Api} api
 * @param {number} number
 */
async function lightFile(api, number) {
  const normal = normalDeviates(number);
  const voltageV = [...steps(-0.02, 0.48, 41), ...steps(0.488, 0.68, 33)];
  const { curve } = await api.post("simulate", { circuit: circuitOf(number, normal), voltageV });
  const readings = curve.currentA.map((i, k) => (FAULTS[number]?.reading?.(voltageV[k], i) ?? i) + NOISE_A * normal());
  const path = `${number > CELLS / 2 ? "new-paste" : "baseline"}/cell-${String(number).padStart(2, "0")}.csv`;
  return file(path, ["Irradiance: 1000 W/m2"], voltageV, readings);
}

/**
 * @param {string} path
 * @param {string[]} notes
 * @param {number[]} voltageV
 * @param {number[]} currentA
 */
function file(path, notes, voltageV, currentA) {
  const header = [`Area: ${AREA_CM2} cm2`, `Temperature: ${CONDITIONS.temperatureC} °C`, ...notes];
  const rows = voltageV.map((v, k) => `${v.toFixed(4)},${currentA[k].toPrecision(6)}`);
  return { path, file: new File([[...header, "Voltage (V),Current (A)", ...rows].join("\n")], path) };
}

/**
 * Box and Muller's transform of Park and Miller's generator. Squaring spreads neighbouring seeds apart.
 * @param {number} seed
 */
function normalDeviates(seed) {
  const modulus = 2 ** 31 - 1;
  let state = (7919 * (seed + 11)) ** 2 % modulus;
  const uniform = () => (state = (state * 48271) % modulus) / modulus;
  return () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
}
