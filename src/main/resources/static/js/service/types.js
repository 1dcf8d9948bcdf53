// The parts of the API that the page uses. openapi/photocurve.json describes each field.

/**
 * @typedef {{code: string, title: string, detail: string, errors?: {pointer: string, detail: string}[]}} Problem
 * @typedef {{code: string, message: string, severity: string}} Warning
 * @typedef {{warnings: Warning[]}} Warned
 * @typedef {{id: string, problem: Problem}} Rejection
 * @typedef {"iphA" | "i01A" | "n1" | "i02A" | "n2" | "rsOhm" | "rshOhm" | "lifetimeS"} Parameter
 * @typedef {Partial<Record<Parameter, number>>} Parameters
 * @typedef {Parameters & {temperatureC: number, cellsInSeries: number}} Circuit
 * @typedef {{irradianceWm2: number, temperatureC: number}} Conditions
 * @typedef {{thicknessUm?: number, dopingCm3?: number, type?: string}} Wafer
 * @typedef {Record<"iscA" | "vocV" | "impA" | "vmpV" | "pmpW" | "fillFactor", number>} Corners
 * @typedef {Corners & {jscMaCm2?: number, efficiency?: number}} KeyPoints
 * @typedef {Warned & {curve: Curve, keyPoints: KeyPoints}} Traced
 */

/**
 * @typedef {object} Curve
 * @property {string} id
 * @property {number[]} voltageV
 * @property {number[]} currentA
 * @property {number} [temperatureC]
 * @property {boolean} [temperatureAssumed]
 * @property {number} cellsInSeries
 * @property {number} [irradianceWm2]
 * @property {number} [calibratedIscA]
 * @property {number} [areaCm2]
 * @property {number} [cellAreaCm2]
 * @property {number[]} [timeS]
 * @property {Wafer} [wafer]
 */

/**
 * @typedef {{option: string, value: string, source: string, evidence?: string}} Choice
 * @typedef {{id: string, choices: Choice[]}} Chosen
 * @typedef {{name: string, firstLine: number, rowCount: number, headings: string[], rows: string[][], curves: Chosen[]}} Seen
 * @typedef {Warned & {curves: Curve[], rejected: Rejection[], preview?: {tables: Seen[]}}} Imported
 */

/**
 * @typedef {Warned & {circuit: Circuit, standardErrors: Parameters}} Estimate
 * @typedef {{rmseA: number, chiSquare: number, sigma: number, area: number}} FitErrors
 * @typedef {Estimate & {keyPoints: KeyPoints, errors: FitErrors, pointsUsed: number}} Fit
 * @typedef {Fit & {details: {curve: Curve, residualsA: number[]}}} DetailedFit
 * @typedef {Record<"voltageV" | "measuredA" | "fittedA" | "shuntA" | "recombinationA" | "diffusionA", number[]>} Currents
 * @typedef {Record<"voltageV" | "measured" | "fitted", number[]>} Ideality
 * @typedef {Estimate & {sigma: number, pointsUsed: number, currents: Currents, localIdeality: Ideality}} DarkFit
 * @typedef {{measurement: string, id?: string, points: number, rms: number}} Misfit
 * @typedef {Estimate & {keyPoints: KeyPoints, darkRsOhm?: number, pseudoFillFactor: number, misfits: Misfit[]}} JointFit
 * @typedef {Traced & {legs: {direction: string, keyPoints?: KeyPoints}[], wafer?: Wafer}} SteadyState
 */

/**
 * @typedef {Warned & {id: string, deviation: number, circuit: Circuit, keyPoints: KeyPoints, errors: FitErrors}} RankedCell
 * @typedef {Rejection & Partial<Warned> & {keyPoints?: KeyPoints, deviation?: number}} RejectedCell
 * @typedef {Warned & {meanCell: Fit, spread: Parameters, ranking: RankedCell[], rejected: RejectedCell[]}} Screening
 * @typedef {Record<"before" | "after" | "difference" | "standardError" | "pValue", number>} Change
 * @typedef {Change & {quantity: string, significant: boolean}} Difference
 * @typedef {{cause: string, pmpW: number, standardError?: number}} Cause
 * @typedef {Record<"before" | "after", {cells: number, rejected: Rejection[]}>} Sides
 * @typedef {Warned & Sides & {paired: boolean, differences: Difference[], causes: Cause[]}} Comparison
 */

/**
 * @typedef {{quantity: string, min?: number, max?: number, voltageV?: number}} Limit
 * @typedef {{name: string, limits: Limit[]}} Grade
 * @typedef {{id: string, limits: Limit[], grades: Grade[], guardBand?: number, validity?: Record<string, number>}} Recipe
 * @typedef {{code: string, message: string, pointer?: string, quantity?: string, value?: number, limit?: number}} Reason
 * @typedef {{quantity: string, voltageV?: number, value?: number, uncertainty?: number}} Value
 * @typedef {Warned & {id: string, verdict: string, grade?: string, values: Value[], reasons: Reason[], borderline: Reason[]}} Verdict
 * @typedef {Record<"passed" | "failed" | "retest", number>} Tally
 * @typedef {Warned & Tally & {recipeDigest: string, grades: {name: string, cells: number}[], results: Verdict[]}} Grading
 */

/**
 * @typedef {Partial<Corners & Record<"cellsInSeries" | "alphaAPerK" | "betaVPerK" | "gammaPerK", number>>} Datasheet
 * @typedef {Warned & {device: {circuit: Circuit}, keyPoints: KeyPoints}} Modelled
 * @typedef {Conditions & Record<"isc" | "voc" | "imp" | "vmp" | "pmp", number>} MatrixError
 * @typedef {{keyPoints: KeyPoints, circuit: Circuit, curve?: Curve, extrapolated?: boolean, problem?: Problem}} Predicted
 * @typedef {{index: number, powerW: number}} HotCell
 */

/**
 * The answer of each route.
 * @typedef {{
 *   import: Imported,
 *   "key-points": Warned & {keyPoints: KeyPoints},
 *   fit: DetailedFit,
 *   "fit/batch": {results: {fit?: Fit, problem?: Problem}[]},
 *   "fit/joint": JointFit,
 *   "extract/dark": DarkFit,
 *   "steady-state": SteadyState,
 *   simulate: Traced,
 *   translate: Traced,
 *   screen: Screening,
 *   "screen/compare": Comparison,
 *   grade: Grading,
 *   "extract/datasheet": Modelled,
 *   "import/matrix": Warned & {matrix: Conditions[], cellsInSeries?: number},
 *   "import/pan": Modelled & {name?: string, bypassDiodes?: number},
 *   "fit/matrix": Modelled & {rmsPmpError: number, errors: MatrixError[]},
 *   predict: Warned & {results: Predicted[]},
 *   "simulate/shading": Traced & {powerLoss: number, hottestCell?: HotCell, hottestCellAtShortCircuit?: HotCell},
 * }} Routes
 */

export {};
