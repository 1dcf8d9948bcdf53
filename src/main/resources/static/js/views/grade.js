// What would a station make of these cells, with this recipe?

/** @import {Entry, Readable} from "../lot/lot.js" */
/** @import {Result} from "../lot/results.js" */
/** @import {Rule} from "../plot/types.js" */
/** @import {Grading, Recipe, Verdict} from "../service/types.js" */
/** @import {Column} from "../ui/table.js" */
import { cellName, inScope } from "../lot/groups.js";
import { draft, finished, load, proposal } from "../lot/recipe.js";
import { askResults, remarksOf } from "../lot/results.js";
import { curveOf, fitOptions, givenWafer, translation } from "../lot/settings.js";
import { histogram } from "../plot/histogram.js";
import { ask } from "../service/answers.js";
import { quantityOf } from "../service/quantities.js";
import { capital, reasonInWords, recipeProblem } from "../service/words.js";
import { button, fileButton } from "../ui/fields.js";
import { plain, quantity } from "../ui/format.js";
import { groupBy } from "../ui/numbers.js";
import { html, redraw } from "../ui/page.js";
import { awaited, box, card, empty, figures, heading, hint, problemNote } from "../ui/parts.js";
import { save } from "../ui/save.js";
import { tableCard } from "../ui/table.js";
import { distinct, warningCard, warningColumns } from "../ui/warnings.js";
import { NAME } from "./columns.js";
import { recipeCard } from "./recipe-card.js";
import { settingsPanel } from "./settings-panel.js";

/** @typedef {Verdict & {entry: Readable}} Row */

/** @param {Entry[]} entries */
export function gradeView(entries) {
  const results = askResults(entries);
  const all = results.value ?? [];
  const { members, field } = inScope(
    all.filter((result) => !result.dark && !isRear(result)),
    entries,
  );
  const points = members.flatMap(({ keyPoints }) => keyPoints ?? []);
  draft.recipe ??= points.length > 0 && !results.pending ? proposal(points) : undefined;
  const { recipe } = draft;
  const keep = () => recipe && save(`${recipe.id}.json`, new Blob([`${JSON.stringify(toSend(recipe), null, 2)}\n`]));
  return [
    heading(
      "Grading",
      field,
      button("new-recipe", "New recipe", () =>
        Object.assign(draft, { recipe: undefined, loaded: false, refusal: undefined }),
      ),
      fileButton("recipe-file", "Load recipe…", ([file]) => load(file).then(redraw)),
      button("save-recipe", "Save recipe", keep),
    ),
    draft.refusal && problemNote({ title: "Not loaded", detail: draft.refusal }),
    settingsPanel(),
    awaited(results, "Fitting", () =>
      recipe && members.length > 0 ? graded(recipe, members, all) : empty("There is no light curve to grade."),
    ),
  ];
}

/** @param {Result} result */
function isRear({ entry }) {
  return /(?<![a-z])rear(?![a-z])[^/]*$/i.test(entry.id);
}

/** @param {Recipe} recipe */
function toSend(recipe) {
  return {
    ...finished(recipe),
    ...(!draft.loaded && { ...fitOptions(), translation: translation(), wafer: givenWafer() }),
  };
}

/**
 * @param {Recipe} recipe
 * @param {Result[]} members
 * @param {Result[]} all Among which are the cells' dark and rear sweeps.
 */
function graded(recipe, members, all) {
  const sweeps = groupBy(
    all.filter((result) => result.dark || isRear(result)),
    ({ entry }) => cellName(entry),
  );
  const cells = members.map(({ entry }) => {
    const others = sweeps.get(cellName(entry)) ?? [];
    const [dark, rear] = [true, false]
      .map((kind) => others.find((other) => other.dark === kind))
      .map((other) => other && curveOf(other.entry));
    return { id: entry.id, light: curveOf(entry), dark, rear };
  });
  const request = { recipe: toSend(recipe), cells };
  const answer = ask("grading", [cells.map(({ id }) => id), request], (api) => api.post("grade", request));
  const problem = answer.problem && recipeProblem(answer.problem, request.recipe);
  return html`<div class="aside">
    ${recipeCard(recipe, answer.value)}
    ${awaited({ ...answer, problem }, "Grading", (grading) => {
      const rows = grading.results.map((result, k) => ({
        ...result,
        entry: members[k].entry,
        warnings: distinct(result.warnings, members[k].entry.warnings),
      }));
      const measures = measuresOf(recipe);
      return [
        yields(grading),
        box("tiles", ...measures.map((measure) => histogramCard(measure, rows))),
        tableCard("verdicts", "Verdicts", columns(measures, grading), rows, {
          below: hint(`Recipe ${recipe.id}, ${grading.recipeDigest}`),
        }),
        warningCard([...grading.warnings, ...remarksOf(rows)]),
      ];
    })}
  </div>`;
}

/** @param {Grading} grading */
function yields({ passed, failed, retest, grades, results }) {
  /** @type {(name: string, cells: number) => [unknown, unknown]} */
  const share = (name, cells) => [
    html`${name}`,
    html`${cells} <small>${quantity(cells / results.length, "%", 3)}</small>`,
  ];
  return figures([
    ["Yield", quantity(passed / results.length, "%", 3)],
    ...grades.map(({ name, cells }) => share(`Grade ${name}`, cells)),
    share("Fail", failed),
    share("Retest", retest),
  ]);
}

/**
 * Each quantity that a recipe uses, with the limits on it.
 * @param {Recipe} recipe
 */
function measuresOf(recipe) {
  const limits = [
    ...recipe.grades.flatMap(({ name, limits: own }) => own.map((limit) => ({ limit, name, colour: "green" }))),
    ...recipe.limits.map((limit) => ({ limit, name: "Limit", colour: "red" })),
  ].filter(({ limit }) => (limit.min ?? limit.max) !== undefined);
  return [...groupBy(limits, ({ limit }) => `${limit.quantity} ${limit.voltageV}`).values()].map((uses) => {
    const { quantity: code, voltageV } = uses[0].limit;
    const { name, unit, words } = quantityOf(code);
    const at = voltageV === undefined ? "" : ` at ${plain(voltageV)} V`;
    /** @param {Verdict} result */
    const found = ({ values }) => values.find((value) => value.quantity === code && value.voltageV === voltageV);
    return { code, name: name + at, unit, words: words + at, uses, found };
  });
}

/**
 * @param {ReturnType<typeof measuresOf>[number]} measure
 * @param {Row[]} rows
 */
function histogramCard({ code, name, unit, words, uses, found }, rows) {
  const values = rows.flatMap((row) => found(row)?.value ?? []);
  /** @type {Rule[]} */
  const rules = uses.flatMap(({ limit, ...look }) =>
    /** @type {const} */ (["min", "max"]).flatMap((bound) => {
      const x = limit[bound];
      return x === undefined ? [] : [{ ...look, x, move: (/** @type {number} */ to) => (limit[bound] = to) }];
    }),
  );
  return card(
    `histogram-${code}`,
    [capital(words), hint(html`<span class="on-screen">Drag a line to move it.</span>`)],
    values.length > 0 ? histogram(words, { name, unit }, values, rules) : hint("No cell has a value."),
  );
}

/**
 * @param {ReturnType<typeof measuresOf>} measures
 * @param {Grading} grading
 * @returns {Column<Row>[]}
 */
function columns(measures, { recipeDigest }) {
  /** @param {Row} row */
  const verdict = ({ verdict: word, grade }) =>
    html`<span class="badge ${word.toLowerCase()}"
      >${capital(word.toLowerCase())}${grade === undefined ? "" : ` ${grade}`}</span
    >`;
  return [
    NAME,
    { name: "Verdict", only: "screen", value: (row) => `${row.verdict} ${row.grade}`, show: verdict },
    { name: "Verdict", only: "csv", value: (row) => row.verdict },
    { name: "Grade", only: "csv", value: (row) => row.grade },
    ...measures.map(({ name, unit, found }) => ({
      name,
      unit,
      value: (/** @type {Row} */ row) => found(row)?.value,
      error: (/** @type {Row} */ row) => found(row)?.uncertainty,
    })),
    {
      name: "Why",
      look: "prose",
      value: ({ reasons, borderline }) => [...reasons, ...borderline].map(reasonInWords).join(" "),
    },
    ...warningColumns((/** @type {Row} */ row) => row.warnings),
    { name: "Recipe digest", only: "csv", value: () => recipeDigest },
  ];
}
