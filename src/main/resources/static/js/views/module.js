// What does a module give at other conditions?

/** @import {Trace} from "../plot/types.js" */
/** @import {Api} from "../service/api.js" */
/** @import {Conditions, Datasheet, MatrixError, Modelled, Predicted} from "../service/types.js" */
/** @import {Column} from "../ui/table.js" */
import { chart, PALETTE } from "../plot/chart.js";
import { ask } from "../service/answers.js";
import { invalid } from "../service/api.js";
import { keysOf, MATERIALS } from "../service/quantities.js";
import { inPlainWords } from "../service/words.js";
import { button, choiceField, fileButton, numberField } from "../ui/fields.js";
import { fixed, plain, quantity } from "../ui/format.js";
import { html } from "../ui/page.js";
import { awaited, box, card, empty, heading, hint, tabs } from "../ui/parts.js";
import { tableCard } from "../ui/table.js";
import { distinct, warningCard } from "../ui/warnings.js";
import { circuitCard, keyPoint } from "./columns.js";
import { currentAxis, quadrant } from "./curves-plot.js";
import { shadeView } from "./shade.js";

/** @typedef {Modelled & {errors?: MatrixError[], rmsPmpError?: number, bypassDiodes?: number}} Module */

/** @type {Record<string, [string, number]>} Label, and the factor from the API's unit. */
const DATASHEET = {
  iscA: ["I_sc, A", 1],
  vocV: ["V_oc, V", 1],
  impA: ["I_mp, A", 1],
  vmpV: ["V_mp, V", 1],
  alphaPerK: ["α of I_sc, %/K", 100],
  betaPerK: ["β of V_oc, %/K", 100],
  gammaPerK: ["γ of P_mp, %/K", 100],
};

/** A made-up module of 108 half cells. */
const EXAMPLE = {
  iscA: 13.9,
  vocV: 38.6,
  impA: 13.15,
  vmpV: 32.3,
  alphaPerK: 0.00045,
  betaPerK: -0.0025,
  gammaPerK: -0.003,
  cellsInSeries: 54,
};

const USUAL = [
  [1000, 25],
  [1000, 65],
  [800, 45],
  [500, 25],
  [200, 25],
].map(([irradianceWm2, temperatureC]) => ({ irradianceWm2, temperatureC }));

const state = {
  /** @type {Record<string, number | undefined>} With the temperature coefficients relative, as datasheets print them. */
  sheet: {},

  /** @type {{name?: string}} */
  material: {},

  /** @type {File | undefined} A matrix or a PAN file, in place of the datasheet. */
  file: undefined,

  /** @type {Partial<Conditions>} */
  own: {},
};

/** @param {string[]} address */
export function moduleView([part]) {
  const { sheet, material, file, own } = state;
  const ready = file || [...Object.keys(DATASHEET), "cellsInSeries"].every((field) => sheet[field] !== undefined);
  const chosen = { irradianceWm2: own.irradianceWm2 ?? 1000, temperatureC: own.temperatureC ?? 25 };
  const here = part === "shade" ? "#module/shade" : "#module";
  const given = { sheet: { ...sheet }, material: material.name ? { ...material } : undefined };
  const results = () =>
    awaited(
      ask("module", [file, given], (api) => modelled(api, file, given)),
      "Modelling",
      (module) => (part === "shade" ? shadeView(module, chosen) : conditionsView(module, chosen)),
    );
  return [
    heading("Module"),
    tabs(
      "This module",
      [
        ["#module", "At other conditions"],
        ["#module/shade", "In shade"],
      ],
      here,
    ),
    html`<div class="aside">
      ${box(
        "stack",
        sourceCard(),
        card(
          "at",
          "Conditions",
          html`<div class="pairs">
            ${numberField("Irradiance, W/m²", own, "irradianceWm2", { blank: "1000" })}
            ${numberField("Cell temperature, °C", own, "temperatureC", { blank: "25" })}
          </div>`,
        ),
      )}
      ${ready ? results() : empty("Fill in the datasheet's values at 1000 W/m² and 25 °C, or open a measured matrix or a PAN file.")}
    </div>`,
  ];
}

/** @param {File} file */
export function openModule(file) {
  Object.assign(state, { file, sheet: {} });
}

function sourceCard() {
  const { sheet, material, file } = state;
  const typed = keysOf(DATASHEET).map((field) =>
    numberField(DATASHEET[field][0], sheet, field, { factor: DATASHEET[field][1] }),
  );
  const common = [
    numberField("Cells in series", sheet, "cellsInSeries", {
      range: [1, 1000],
      blank: file && "from the file",
      note: "Half-cut: half the cells",
    }),
    choiceField("Material", material, "name", { "": "Not stated", ...MATERIALS }, { name: "material" }),
  ];
  const open = fileButton("module-file", "Open matrix or PAN…", ([chosen]) => openModule(chosen));
  return card(
    "datasheet",
    file ? file.name : "Datasheet",
    html`<div class="pairs">${file ? undefined : typed}${file && isPan(file) ? undefined : common}</div>`,
    box(
      "row",
      open,
      file
        ? button("type", "Type a datasheet", () => (state.file = undefined))
        : button("example", "Try an example", () => (state.sheet = { ...EXAMPLE })),
    ),
  );
}

/** @param {File} file */
function isPan({ name }) {
  return /\.pan$/i.test(name);
}

/**
 * @param {Api} api
 * @param {File | undefined} file
 * @param {{sheet: Record<string, number | undefined>, material: object | undefined}} given
 * @returns {Promise<Module>}
 */
async function modelled(api, file, { sheet, material }) {
  if (!file) {
    const { alphaPerK = NaN, betaPerK = NaN, ...points } = sheet;
    /** @type {Datasheet} */
    const datasheet = {
      ...points,
      alphaAPerK: alphaPerK * Number(points.iscA),
      betaVPerK: betaPerK * Number(points.vocV),
    };
    return api.post("extract/datasheet", { datasheet, material });
  }
  if (isPan(file)) {
    return api.upload("import/pan", file);
  }
  const read = await api.upload("import/matrix", file);
  const cellsInSeries = sheet.cellsInSeries ?? read.cellsInSeries;
  if (cellsInSeries === undefined) {
    throw invalid("One more value is needed", "The file does not give the number of cells in series. Type it in.");
  }
  const fit = await api.post("fit/matrix", { matrix: read.matrix, cellsInSeries, material });
  return { ...fit, warnings: distinct(fit.warnings, read.warnings) };
}

/** @param {Conditions} conditions */
function named({ irradianceWm2, temperatureC }) {
  return `${plain(irradianceWm2)} W/m², ${plain(temperatureC)} °C`;
}

/**
 * @param {Module} module
 * @param {Conditions} chosen
 */
function conditionsView(module, chosen) {
  const request = {
    device: module.device,
    conditions: [chosen, ...USUAL.filter((usual) => named(usual) !== named(chosen))],
    points: 200,
  };
  return awaited(
    ask("prediction", [undefined, request], async (api) => {
      const { results, warnings } = await api.post("predict", request);
      return { results: results.map((result, k) => ({ ...request.conditions[k], ...result })), warnings };
    }),
    "Predicting",
    ({ results, warnings }) => {
      const current = currentAxis([]);
      const drawn = results.flatMap(({ curve, keyPoints }, k) => (curve ? [{ curve, keyPoints, k }] : []));
      /** @type {Trace[]} */
      const traces = drawn.map(({ curve, k }) => ({
        name: named(results[k]),
        mark: "line",
        colour: PALETTE[k],
        ...current.points(curve),
      }));
      /** @type {Column<Conditions & Predicted>[]} */
      const columns = [
        { name: "Conditions", look: "name", value: named },
        .../** @type {const} */ (["pmpW", "iscA", "vocV", "impA", "vmpV", "fillFactor"]).map(keyPoint),
        {
          name: "Remark",
          look: "prose",
          value: ({ problem, extrapolated }) =>
            problem ? inPlainWords(problem.detail) : extrapolated ? "Beyond what was measured" : "",
        },
      ];
      return [
        box(
          "split",
          card(
            "curve",
            "Curves",
            chart({
              name: "module",
              description: "The module's current against voltage at each condition",
              height: 300,
              ...quadrant(drawn, current),
              traces,
            }),
          ),
          circuitCard("Circuit at 1000 W/m², 25 °C", module.device.circuit),
        ),
        tableCard("predictions", "Key points", columns, results),
        module.errors && errorCard(module.errors, module.rmsPmpError),
        warningCard(distinct(module.warnings, warnings)),
      ];
    },
  );
}

/**
 * @param {MatrixError[]} errors
 * @param {number | undefined} rms
 */
function errorCard(errors, rms) {
  const points = /** @type {const} */ (["pmp", "isc", "voc", "imp", "vmp"]);
  /** @type {Column<MatrixError>[]} */
  const columns = points.map((point) => ({
    name: `${point[0].toUpperCase()}_${point.slice(1)}`,
    unit: "%",
    value: (row) => row[point],
    show: (row) => fixed(100 * row[point], 2),
  }));
  const title = /** @type {[string, unknown]} */ ([
    "The model's error at each measured point",
    hint(`R.m.s. in power: ${quantity(rms, "%", 2)}`),
  ]);
  return tableCard("matrix-errors", title, [{ name: "Conditions", look: "name", value: named }, ...columns], errors, {
    perPage: 30,
  });
}
