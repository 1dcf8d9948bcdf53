// The editor of a recipe's limits and grades.

/** @import {Grade, Grading, Limit, Recipe} from "../service/types.js" */
import { draft } from "../lot/recipe.js";
import { QUANTITY_CODES, quantityOf } from "../service/quantities.js";
import { capital } from "../service/words.js";
import { button, choiceField, numberField, textField } from "../ui/fields.js";
import { count } from "../ui/format.js";
import { html, isPrinting } from "../ui/page.js";
import { box, card, hint } from "../ui/parts.js";

const AT_A_VOLTAGE = ["REVERSE_CURRENT", "CURRENT_AT_VOLTAGE"];
const EDITED = ["id", "limits", "grades", "guardBand", "validity"];

/**
 * @param {Recipe} recipe
 * @param {Grading | undefined} grading
 */
export function recipeCard(recipe, grading) {
  const { limits, grades } = recipe;
  const validity = (recipe.validity ??= {});
  const kept = Object.keys(recipe).filter((field) => !EDITED.includes(field));
  const addGrade = () => {
    const name = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"].find((letter) => grades.every((grade) => grade.name !== letter));
    grades.push({
      name: name ?? `${grades.length + 1}`,
      limits: [{ quantity: grades.at(-1)?.limits[0]?.quantity ?? "PMP" }],
    });
  };
  return card(
    "recipe",
    "Recipe",
    box(
      "pairs",
      textField("Its id", recipe, "id"),
      numberField("Guard band, uncertainties", recipe, "guardBand", { blank: "0" }),
    ),
    html`<h4>Every cell must meet</h4>`,
    limitRows(limits, "limits"),
    html`<h4>Grades, the best first</h4>`,
    grades.map((grade, g) => gradeRows(grades, g, grading?.grades.find(({ name }) => name === grade.name)?.cells)),
    button("add-grade", "Add a grade", addGrade, { look: "quiet" }),
    html`<details ?open=${isPrinting()}>
      <summary>Retest outside these conditions</summary>
      <div class="pairs">
        ${numberField("From, W/m²", validity, "minIrradianceWm2", { blank: "usual" })}
        ${numberField("To, W/m²", validity, "maxIrradianceWm2", { blank: "usual" })}
        ${numberField("From, °C", validity, "minTemperatureC", { blank: "usual" })}
        ${numberField("To, °C", validity, "maxTemperatureC", { blank: "usual" })}
      </div>
    </details>`,
    hint(
      draft.loaded
        ? `It keeps the fit and translation of its file, whatever Settings say${kept.length > 0 ? `. As loaded: ${kept.join(", ")}` : ""}.`
        : "It takes the fit, the translation and the wafer from Settings.",
    ),
  );
}

/**
 * @param {Grade[]} grades
 * @param {number} g
 * @param {number | undefined} cells
 */
function gradeRows(grades, g, cells) {
  const grade = grades[g];
  return html`<div class="grade" role="group" aria-label="Grade ${grade.name}">
    <div class="row">
      ${textField("Name", grade, "name", { name: `grades-${g}-name` })}
      <span class="meaning">${cells === undefined ? "" : count(cells, "cell")}</span>
      ${g > 0 ? button(`grades-${g}-up`, "↑", () => grades.splice(g - 1, 2, grade, grades[g - 1]), { look: "quiet", says: "Move the grade up" }) : undefined}
      ${button(`grades-${g}-remove`, "Remove", () => grades.splice(g, 1), { look: "quiet" })}
    </div>
    ${limitRows(grade.limits, `grades-${g}`)}
  </div>`;
}

/**
 * @param {Limit[]} limits
 * @param {string} place
 */
function limitRows(limits, place) {
  const rows = limits.map((limit, k) => {
    const { unit } = quantityOf(limit.quantity);
    const choices = [...new Set([...QUANTITY_CODES, limit.quantity])].map((code) => [
      code,
      capital(quantityOf(code).words),
    ]);
    // The bounds of one quantity mean nothing for another.
    const choice = {
      get quantity() {
        return limit.quantity;
      },
      set quantity(quantity) {
        limits[k] = { quantity };
      },
    };
    /** @type {(title: string, bound: "min" | "max") => unknown} */
    const field = (title, bound) =>
      numberField(unit ? `${title}, ${unit}` : title, limit, bound, {
        factor: unit === "%" ? 100 : 1,
        name: `${place}-${k}-${bound}`,
      });
    return html`<div class="limit">
      ${choiceField("Quantity", choice, "quantity", choices, { name: `${place}-${k}-quantity` })} ${field("Min", "min")}
      ${field("Max", "max")}
      ${button(`${place}-${k}-remove`, "×", () => limits.splice(k, 1), { look: "quiet", says: "Remove the limit" })}
      ${AT_A_VOLTAGE.includes(limit.quantity) ? numberField("At, V", limit, "voltageV", { name: `${place}-${k}-voltage` }) : undefined}
    </div>`;
  });
  return [rows, button(`${place}-add`, "Add a limit", () => limits.push({ quantity: "RSH" }), { look: "quiet" })];
}
