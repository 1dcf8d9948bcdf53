// The settings, folded into one line that says what they are. A printed report keeps that line.

import { COEFFICIENTS, fitOptions, givenWafer, settings, translation } from "../lot/settings.js";
import { keysOf, MATERIALS, METHODS, MODEL_WORDS, MODELS, OBJECTIVES, PARAMETERS } from "../service/quantities.js";
import { checkField, choiceField, fieldset, numberField } from "../ui/fields.js";
import { plain, stated } from "../ui/format.js";
import { html } from "../ui/page.js";
import { hint, label } from "../ui/parts.js";

/** @type {Record<string, [string, number]>} Label, and the factor from the API's unit. */
const COEFFICIENT_FIELDS = {
  alphaAPerK: ["α of I_sc, mA/K", 1e3],
  betaVPerK: ["β of V_oc, mV/K", 1e3],
  alphaPerK: ["α of I_sc, %/K", 100],
  betaPerK: ["β of V_oc, %/K", 100],
  rsOhm: ["R_s, Ω", 1],
  kappaOhmPerK: ["κ, mΩ/K", 1e3],
  b1: ["B_1", 1],
  b2: ["B_2", 1],
  epsilonV: ["ε, V", 1],
};

export const CONDITIONS = {
  areaCm2: "Area, cm²",
  irradianceWm2: "Irradiance, W/m²",
  temperatureC: "Temperature, °C",
};

export function settingsPanel() {
  return html`<details id="settings" class="settings">
    <summary><b>Settings</b><span>${label(summary())}</span></summary>
    <div class="sets">${fitting()}${holding()}${translating()}${supplying()}${flashes()}</div>
  </details>`;
}

function summary() {
  const { model, objective, voltageRange, fixed } = fitOptions();
  const { minV, maxV } = voltageRange;
  const [moving, wafer] = [translation(), givenWafer()];
  const { areaCm2, irradianceWm2, temperatureC } = settings.supplied;
  const supplied = [
    [areaCm2, "cm²"],
    [irradianceWm2, "W/m²"],
    [temperatureC, "°C"],
  ].filter(([value]) => value !== undefined);
  return [
    MODEL_WORDS[model],
    objective !== "CHI_SQUARE" && OBJECTIVES[objective],
    minV !== undefined && `from ${plain(minV)} V`,
    maxV !== undefined && `up to ${plain(maxV)} V`,
    ...keysOf(fixed).map(
      (field) => `${PARAMETERS[field].name} held at ${stated(Number(fixed[field]), PARAMETERS[field].unit)}`,
    ),
    moving
      ? `translated to ${moving.target.irradianceWm2} W/m² and ${moving.target.temperatureC} °C (${METHODS[moving.method]})`
      : "as measured",
    settings.joinLegs && "both legs as one curve",
    wafer && `${wafer.type?.toLowerCase()}-type wafer of ${wafer.thicknessUm} µm`,
    supplied.length > 0 && `${supplied.map((pair) => pair.join(" ")).join(", ")} where a file does not say`,
  ]
    .filter(Boolean)
    .join(" · ");
}

function fitting() {
  const darkModels = Object.entries(MODEL_WORDS).filter(([model]) => model !== "SILICON");
  return fieldset(
    "Fit",
    choiceField("Model", settings, "model", MODEL_WORDS),
    choiceField("Objective", settings, "objective", OBJECTIVES),
    choiceField("Model for dark curves", settings, "darkModel", darkModels),
    numberField("From, V", settings.voltageRange, "minV", { blank: "automatic" }),
    numberField("To, V", settings.voltageRange, "maxV", { blank: "automatic" }),
  );
}

function holding() {
  const fields = MODELS[settings.model].fits.map((field) => {
    const { name, unit } = PARAMETERS[field];
    return numberField(unit ? `${name}, ${unit}` : name, settings.fixed, field, {
      blank: "free",
      name: `hold-${field}`,
    });
  });
  return fieldset("Hold a parameter", ...fields, hint("For light curves, in each model that has it."));
}

function translating() {
  const { method, target, material, coefficients } = settings;
  const device = COEFFICIENTS[method ?? "CIRCUIT"].map((field) => {
    const [title, factor] = COEFFICIENT_FIELDS[field];
    return numberField(title, coefficients, field, { factor });
  });
  return fieldset(
    "Translate to standard conditions",
    choiceField("Method", settings, "method", { "": "None: as measured", ...METHODS }),
    method && [
      numberField("To, W/m²", target, "irradianceWm2", { blank: "1000", name: "target-irradiance" }),
      numberField("To, °C", target, "temperatureC", { blank: "25", name: "target-temperature" }),
      method === "CIRCUIT"
        ? choiceField("Material", material, "name", { "": "Not stated: silicon", ...MATERIALS }, { name: "material" })
        : device,
    ],
  );
}

function supplying() {
  return fieldset(
    "Where a file does not say",
    ...keysOf(CONDITIONS).map((field) =>
      numberField(CONDITIONS[field], settings.supplied, field, { name: `default-${field}` }),
    ),
  );
}

function flashes() {
  const { wafer } = settings;
  return fieldset(
    "Fast sweeps",
    checkField("Keep both legs as one curve", settings, "joinLegs"),
    choiceField("Silicon wafer", wafer, "type", { "": "Not stated", N: "n-type", P: "p-type" }),
    wafer.type && [
      numberField("Thickness, µm", wafer, "thicknessUm", { blank: "needed" }),
      numberField("Doping, 1/cm³", wafer, "dopingCm3", { blank: "needed" }),
    ],
  );
}
