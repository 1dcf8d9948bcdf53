// The parts of the API that the page uses. openapi/photocurve.json describes each field.

/**
 * @typedef {{code: string, title: string, detail: string}} Problem
 * @typedef {{code: string, message: string}} Warning
 * @typedef {{id: string, problem: Problem}} Rejection
 * @typedef {"iphA" | "i01A" | "n1" | "i02A" | "n2" | "rsOhm" | "rshOhm"} Parameter
 * @typedef {Partial<Record<Parameter, number>>} Parameters
 * @typedef {Parameters & {temperatureC: number, cellsInSeries: number}} Circuit
 * @typedef {{rmseA: number, chiSquare: number, sigma: number, area: number}} FitErrors
 * @typedef {{curves: Curve[], rejected: Rejection[], warnings: Warning[]}} Imported
 * @typedef {{keyPoints: KeyPoints, warnings: Warning[]}} Characteristics
 */

/**
 * @typedef {object} Curve
 * @property {string} id
 * @property {number[]} voltageV
 * @property {number[]} currentA
 * @property {number} temperatureC
 * @property {number} cellsInSeries
 * @property {number} [irradianceWm2]
 * @property {number} [areaCm2]
 */

/**
 * @typedef {object} KeyPoints
 * @property {number} iscA
 * @property {number} vocV
 * @property {number} impA
 * @property {number} vmpV
 * @property {number} pmpW
 * @property {number} fillFactor
 * @property {number} [jscMaCm2]
 * @property {number} [efficiency]
 */

/**
 * @typedef {object} Fit
 * @property {Circuit} circuit
 * @property {KeyPoints} keyPoints
 * @property {FitErrors} errors
 * @property {Parameters} standardErrors
 * @property {number} pointsUsed
 * @property {Warning[]} warnings
 */

/** @typedef {Fit & {details: {curve: Curve, residualsA: number[]}}} DetailedFit */

/**
 * @typedef {object} DarkFit
 * @property {Circuit} circuit
 * @property {Parameters} standardErrors
 * @property {number} sigma
 * @property {number} pointsUsed
 * @property {Record<"voltageV" | "measuredA" | "fittedA" | "shuntA" | "recombinationA" | "diffusionA", number[]>} currents
 * @property {Record<"voltageV" | "measured" | "fitted", number[]>} localIdeality
 * @property {Warning[]} warnings
 */

/**
 * @typedef {object} RankedCell
 * @property {string} id
 * @property {number} deviation
 * @property {Circuit} circuit
 * @property {KeyPoints} keyPoints
 * @property {FitErrors} errors
 * @property {Warning[]} warnings
 */

/**
 * @typedef {object} Screening
 * @property {Fit} meanCell
 * @property {Parameters} spread
 * @property {RankedCell[]} ranking
 * @property {{deviation: number, cells: number}[]} deviationCounts
 * @property {Rejection[]} rejected
 * @property {Warning[]} warnings
 */

export {};
