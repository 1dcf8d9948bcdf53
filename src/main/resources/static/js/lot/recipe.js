// The recipe that is being edited. It is the JSON that a station sends, so what the page does not edit stays in it.

/** @import {KeyPoints, Limit, Recipe} from "../service/types.js" */
import { decade, plain } from "../ui/format.js";
import { quantile } from "../ui/numbers.js";
import { isPlain } from "../ui/page.js";

export const draft = {
  /** @type {Recipe | undefined} */
  recipe: undefined,

  /** Whether it came from a file, and so has its own fit and translation in place of the page's settings. */
  loaded: false,

  /** @type {string | undefined} Why the last file was not loaded. */
  refusal: undefined,
};

/**
 * A start to edit: three grades at round values among the lot's efficiencies, or else its powers.
 * @param {KeyPoints[]} cells
 * @returns {Recipe}
 */
export function proposal(cells) {
  const efficiency = cells.every((cell) => cell.efficiency !== undefined);
  const values = cells.map((cell) => (efficiency ? Number(cell.efficiency) : cell.pmpW));
  const [low, median, high] = [0.25, 0.5, 0.75].map((share) => quantile(values, share));
  const width = Math.max(high - low, median / 500);
  const ten = 10 ** decade(width);
  const step = ten * ([5, 2].find((factor) => factor * ten <= width) ?? 1);
  const top = Math.round(high / step);
  const edges = [top, top - 1, top - 3]
    .map((steps) => Number((steps * step).toPrecision(10)))
    .filter((edge) => edge > 0);
  const quantity = efficiency ? "EFFICIENCY" : "PMP";
  return {
    id: "recipe-1",
    limits: [
      {
        quantity: "FILL_FACTOR",
        min: Number(
          plain(
            Math.floor(
              95 *
                quantile(
                  cells.map((cell) => cell.fillFactor),
                  0.5,
                ),
            ) / 100,
          ),
        ),
      },
    ],
    grades: edges.map((min, k) => ({ name: "ABC"[k], limits: [{ quantity, min }] })),
  };
}

/**
 * Without the limits that have no bound yet.
 * @param {Recipe} recipe
 * @returns {Recipe}
 */
export function finished(recipe) {
  /** @param {Limit[]} limits */
  const bounded = (limits) => limits.filter(({ min, max }) => min !== undefined || max !== undefined);
  const grades = recipe.grades.map((grade) => ({ ...grade, limits: bounded(grade.limits) }));
  return structuredClone({ ...recipe, limits: bounded(recipe.limits), grades });
}

/**
 * Takes a recipe, or a whole request that has one. The service judges its values.
 * @param {File} file
 */
export async function load(file) {
  const read = await file
    .text()
    .then(JSON.parse)
    .catch(() => undefined);
  const recipe = read?.recipe ?? read;
  /** @type {(list: unknown, fits: (item: Record<string, unknown>) => boolean) => boolean} */
  const all = (list, fits) =>
    list === undefined || (Array.isArray(list) && list.every((item) => isPlain(item) && fits(item)));
  /** @param {Record<string, unknown>} limit */
  const isLimit = ({ quantity, min, max, voltageV }) =>
    typeof quantity === "string" &&
    [min, max, voltageV].every((value) => value === undefined || typeof value === "number");
  if (
    typeof recipe?.id === "string" &&
    all(recipe.limits, isLimit) &&
    all(recipe.grades, ({ name, limits }) => typeof name === "string" && all(limits, isLimit))
  ) {
    const grades = (recipe.grades ?? []).map((/** @type {object} */ grade) => ({ limits: [], ...grade }));
    Object.assign(draft, {
      recipe: { ...recipe, limits: recipe.limits ?? [], grades },
      loaded: true,
      refusal: undefined,
    });
  } else {
    draft.refusal = `'${file.name}' is not a recipe: a JSON object with an id, and lists of limits and grades.`;
  }
}
