// A made-up lot of silicon cells. The service simulates them, and they become files like any others.

/** @import {Api} from "./api.js" */
/** @import {Circuit} from "./types.js" */
import { fewAtATime } from "./api.js";
import { steps } from "./numbers.js";

const CELLS = 60;
const AREA_CM2 = 243.4;
const NOISE_A = 0.005;
const DARK_NOISE = 0.004;
const CONDITIONS = { temperatureC: 25, cellsInSeries: 1 };
const DARK_CIRCUIT = { ...CONDITIONS, iphA: 0, i01A: 6e-11, n1: 1, i02A: 2e-6, n2: 2, rsOhm: 0.003, rshOhm: 60 };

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
 * The same files every time: a light curve for each cell, and one dark curve.
 * @param {Api} api
 * @param {(done: number, total: number) => void} report
 */
export async function sampleFiles(api, report) {
  const numbers = steps(1, CELLS, CELLS).map(Math.round);
  const files = await fewAtATime(
    numbers,
    (number) => lightFile(api, number),
    (done) => report(done, CELLS),
  );
  const normal = normalDeviates(0);
  const dark = await api.simulate(DARK_CIRCUIT, steps(0.01, 0.69, 69));
  const currentA = dark.currentA.map((i) => i * (1 + DARK_NOISE * normal()));
  return [...files, file("dark.csv", [], dark.voltageV, currentA)];
}

/**
 * @param {Api} api
 * @param {number} number
 */
async function lightFile(api, number) {
  const normal = normalDeviates(number);
  const { circuit: faults, reading } = FAULTS[number] ?? {};
  const circuit = {
    ...CONDITIONS,
    iphA: 9.6 * (1 + 0.011 * normal()),
    i01A: 6e-10 * Math.exp(0.16 * normal()),
    n1: 1.1,
    rsOhm: 0.0028 * Math.exp(0.1 * normal()),
    rshOhm: 18 * Math.exp(0.3 * normal()),
    ...faults,
  };
  const { voltageV, currentA } = await api.simulate(circuit, [...steps(-0.02, 0.48, 41), ...steps(0.488, 0.68, 33)]);
  const readings = currentA.map((i, k) => (reading?.(voltageV[k], i) ?? i) + NOISE_A * normal());
  return file(`cell-${String(number).padStart(2, "0")}.csv`, ["Irradiance: 1000 W/m2"], voltageV, readings);
}

/**
 * @param {string} name
 * @param {string[]} notes
 * @param {number[]} voltageV
 * @param {number[]} currentA
 */
function file(name, notes, voltageV, currentA) {
  const header = [`Area: ${AREA_CM2} cm2`, `Temperature: ${CONDITIONS.temperatureC} °C`, ...notes];
  const rows = voltageV.map((v, k) => `${v.toFixed(4)},${currentA[k].toPrecision(6)}`);
  return new File([[...header, "Voltage (V),Current (A)", ...rows].join("\n")], name);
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
