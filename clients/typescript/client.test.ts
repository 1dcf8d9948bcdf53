// Calls the service at PHOTOCURVE_URL through the generated client.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  type Circuit,
  type CircuitParameters,
  Configuration,
  type Curve,
  ExtractionApi,
  FilesApi,
  FittingApi,
  GradingApi,
  Objective,
  ProblemFromJSON,
  ResponseError,
  ScreeningApi,
  TranslationApi,
} from "./generated/index.js";

const THERMAL_VOLTAGE_V = (1.380649e-23 * 298.15) / 1.602176634e-19;

const service = new Configuration({
  basePath: process.env.PHOTOCURVE_URL,
  apiKey: process.env.PHOTOCURVE_API_KEY,
});
const lot = [cell("weak", 8.5), cell("typical", 9), cell("strong", 9.3)];

test("extracts Picciano's first example", async () => {
  const { picciano, circuit } = await new ExtractionApi(service).extract({
    extractionInput: { keyPoints: { iscA: 0.135, vocV: 0.552, impA: 0.122, vmpV: 0.42 }, temperatureC: 23 },
  });

  assertNear(picciano.bV, 0.040884, 1e-6);
  assertNear(circuit.rsOhm, 0.29769, 1e-5);
});

test("fits the circuit that made a curve", async () => {
  const fit = await new FittingApi(service).fit({ fitInput: { curve: cell("A1", 9) } });

  assertMadeTheCell(fit.circuit, 9);
});

test("translates by Sandstrom's equations", async () => {
  const hot = { ...cell("A1", 9), temperatureC: 45, irradianceWm2: 1000 };

  const { curve } = await new TranslationApi(service).translate({
    translationInput: {
      curve: hot,
      target: { temperatureC: 25 },
      coefficients: { alphaAPerK: 0.005, betaVPerK: -0.002, rsOhm: 0.004, kappaOhmPerK: 0 },
    },
  });

  // 20 K cooler: ΔI = −20·α, and ΔV = −20·β − Rs·ΔI.
  hot.currentA.forEach((currentA, k) => assertNear(curve.currentA[k], currentA - 0.1, 1e-12));
  hot.voltageV.forEach((voltageV, k) => assertNear(curve.voltageV[k], voltageV + 0.0404, 1e-12));
});

test("screens a lot with a bad cell", async () => {
  const stub = { id: "stub", voltageV: [0, 0.6], currentA: [9, 0] };

  const answer = await new ScreeningApi(service).screen({ screenInput: { curves: [...lot, stub], select: 1 } });

  assert.deepEqual(
    answer.ranking.map(({ id }) => id),
    ["typical", "strong", "weak"],
  );
  assert.deepEqual(answer.selected, ["typical"]);
  assert.equal(answer.rejected[0].problem.code, "TOO_FEW_POINTS");
});

test("grades cells", async () => {
  const atLeast = (min: number) => [{ quantity: "ISC" as const, min }];
  const grades = [
    { name: "A", limits: atLeast(9.2) },
    { name: "B", limits: atLeast(8.8) },
  ];
  const unreadable = { id: "unreadable", voltageV: [0, 0.6], currentA: [9] };
  const cells = [...lot, unreadable].map((curve) => ({ light: { ...curve, temperatureC: 25, irradianceWm2: 1000 } }));

  const { results } = await new GradingApi(service).grade({ gradeInput: { recipe: { id: "r1", grades }, cells } });

  assert.deepEqual(
    results.map(({ verdict, grade }) => grade ?? verdict),
    ["FAIL", "B", "A", "RETEST"],
  );
});

test("asks for CSV", async () => {
  const api = new ScreeningApi(
    new Configuration({ basePath: service.basePath, apiKey: service.apiKey, headers: { Accept: "text/csv" } }),
  );

  const { raw } = await api.screenRaw({ screenInput: { curves: lot } });

  const rows = (await raw.text()).trim().split("\n");
  assert.equal(rows.length, 4);
  assert.match(rows[1], /typical/);
});

test("fits files", async () => {
  const { results } = await new FilesApi(service).fitFiles({
    files: [file("A1.csv", 9), file("Prüfling 2.csv", 8)],
    objective: Objective.Sigma,
    fixed: JSON.stringify({ n1: 1.2 } satisfies CircuitParameters),
  });

  assert.match(results[1].id, /^Prüfling 2/);
  assertMadeTheCell(results[0].fit?.circuit, 9);
  assertMadeTheCell(results[1].fit?.circuit, 8);
  assert.equal(results[0].fit?.circuit.n1, 1.2);
});

test("imports a file", async () => {
  const { curves } = await new FilesApi(service).importFile({
    body: file("A1.csv", 9),
    voltageColumn: "Voltage (V)",
    areaCm2: 244.3,
  });

  assert.deepEqual(curves[0].voltageV, cell("A1", 9).voltageV);
  assert.deepEqual(curves[0].currentA, cell("A1", 9).currentA);
  assert.equal(curves[0].areaCm2, 244.3);
});

test("reads a problem", async () => {
  const failure = await new FittingApi(service)
    .fit({ fitInput: { curve: { ...cell("A1", 9), areaCm2: -1 } } })
    .catch((error: unknown) => error);

  assert.ok(failure instanceof ResponseError);
  const problem = ProblemFromJSON(await failure.response.json());
  assert.equal(failure.response.status, 400);
  assert.equal(problem.code, "INVALID_FIELD");
  assert.equal(problem.errors[0].pointer, "/curve/areaCm2");
});

/** The single-diode equation is explicit in the junction's voltage, so this needs no solver. */
function cell(id: string, iphA: number): Curve {
  const junctionV = Array.from({ length: 73 }, (_, k) => 0.01 * k);
  const currentA = junctionV.map((v) => iphA - 1e-9 * Math.expm1(v / (1.2 * THERMAL_VOLTAGE_V)) - v / 20);
  return { id, voltageV: junctionV.map((v, k) => v - 0.004 * currentA[k]), currentA };
}

function file(name: string, iphA: number): File {
  const { voltageV, currentA } = cell(name, iphA);
  return new File(["Voltage (V),Current (A)\n", ...voltageV.map((v, k) => `${v},${currentA[k]}\n`)], name);
}

function assertMadeTheCell(circuit: Circuit | undefined, iphA: number): void {
  assertNear(circuit?.iphA, iphA, 1e-6);
  assertNear(circuit?.i01A, 1e-9, 1e-14);
  assertNear(circuit?.n1, 1.2, 1e-6);
  assertNear(circuit?.rsOhm, 0.004, 1e-8);
  assertNear(circuit?.rshOhm, 20, 1e-4);
}

function assertNear(actual: number | undefined, expected: number, tolerance: number): void {
  assert.ok(Math.abs((actual ?? NaN) - expected) <= tolerance, `${actual} is not within ${tolerance} of ${expected}`);
}
