// How was this file read, and how should it be?

/** @import {Entry} from "../lot/lot.js" */
/** @import {Choice, Seen} from "../service/types.js" */
import { lot } from "../lot/lot.js";
import { settings } from "../lot/settings.js";
import { ask } from "../service/answers.js";
import { button, choiceField, fieldset, numberField } from "../ui/fields.js";
import { count } from "../ui/format.js";
import { act, html, live } from "../ui/page.js";
import { awaited, box, card, hint, problemNote } from "../ui/parts.js";
import { warningCard } from "../ui/warnings.js";
import { readingsCard } from "./curves-plot.js";
import { CONDITIONS } from "./settings-panel.js";

const ROLES = { voltageColumn: "Voltage", currentColumn: "Current", timeColumn: "Time", monitorColumn: "Lamp" };
const STATED = { ...CONDITIONS, cellsInSeries: "Cells in series", cellAreaCm2: "Area of one cell, cm²" };
const UNITS = {
  voltageUnit: { title: "Voltage unit", units: ["V", "mV"] },
  currentUnit: { title: "Current unit", units: ["A", "mA", "µA", "nA", "mA/cm²", "A/cm²", "A/m²"] },
};

/** @type {Record<string, string>} */
const SOURCES = {
  OPTION: "Set here",
  HEADING: "From the heading",
  COLUMN: "From a column",
  NOTE: "From a note",
  GUESS: "Guessed",
  DEFAULT: "Assumed",
};

/**
 * @param {Entry} entry
 * @param {Entry[]} entries
 */
export function fileView(entry, entries) {
  const { source } = entry;
  const options = { ...source.corrections, joinLegs: settings.joinLegs, preview: true };
  const answer = ask("preview", [source, options], (api) => api.upload("import", source.file, options));
  const tables = answer.value?.preview?.tables ?? [];
  const own = tables
    .flatMap((table) => table.curves.map((curve) => ({ table, ...curve })))
    .find(({ id }) => id === entry.curve?.id);
  const choices = own?.choices ?? [];
  const seen = () => (own ? [own.table] : tables).map((table) => tableAsSeen(entry, table, choices));
  return [
    entry.problem && problemNote(entry.problem),
    box(
      "split",
      box(
        "stack",
        answer.problem && entry.problem ? undefined : awaited(answer, "Reading", seen),
        entry.curve && readingsCard(entry.curve),
      ),
      box("stack", correctionCard(entry, entries, choices), warningCard(entry.warnings)),
    ),
  ];
}

/**
 * @param {Entry} entry
 * @param {Seen} table
 * @param {Choice[]} choices
 */
function tableAsSeen({ source }, { name, firstLine, rowCount, headings, rows }, choices) {
  const roles = /** @type {(keyof ROLES)[]} */ (Object.keys(ROLES));
  /** @param {string} option */
  const valueOf = (option) => choices.find((choice) => choice.option === option)?.value;
  const columns = headings.map((heading, k) => {
    const position = `${k + 1}`;
    return { heading, position, role: roles.find((role) => (source.corrections[role] ?? valueOf(role)) === position) };
  });
  /** @param {(typeof columns)[number]} column */
  const picker = ({ position, role }) => {
    const choose = act((/** @type {{target: HTMLSelectElement}} */ { target }) => {
      if (role) {
        source.corrections[role] = role === "timeColumn" || role === "monitorColumn" ? "0" : undefined;
      }
      if (target.value) {
        source.corrections[/** @type {keyof ROLES} */ (target.value)] = position;
      }
    });
    const unit = role && valueOf(role.replace("Column", "Unit"));
    const options = [["", "Not used"], ...Object.entries(ROLES)].map(
      ([value, words]) =>
        html`<option value=${value} .selected=${live(value === (role ?? ""))}>
          ${words}${value === role && unit ? `, ${unit}` : ""}
        </option>`,
    );
    return html`<td class=${role ?? ""}>
      <select name="column-${position}" aria-label="Column ${position}" @change=${choose}>
        ${options}
      </select>
    </td>`;
  };
  const grid = html`<div class="scroll" tabindex="0" role="group" aria-label="The first rows">
    <table class="seen">
      <thead>
        <tr>
          ${columns.map(picker)}
        </tr>
        <tr>
          ${columns.map(({ heading, role }) => html`<th scope="col" class=${role ?? ""}>${heading}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${rows.map(
          (row) =>
            html`<tr>
              ${columns.map(({ role }, k) => html`<td class=${role ?? ""}>${row[k]}</td>`)}
            </tr>`,
        )}
      </tbody>
    </table>
  </div>`;
  return card("seen", [name || source.file.name, hint(`${count(rowCount, "row")} from line ${firstLine}`)], grid);
}

/**
 * @param {Entry} entry
 * @param {Entry[]} entries
 * @param {Choice[]} choices
 */
function correctionCard({ source }, entries, choices) {
  const { corrections } = source;
  /** @param {string} option */
  const origin = (option) => {
    const choice = choices.find((one) => one.option === option);
    const words = choice
      ? [SOURCES[choice.source], choice.evidence].filter(Boolean).join(": ")
      : choices.length > 0
        ? "Not in the file"
        : "";
    const unsure = choice?.source === "GUESS" || (choice?.source === "DEFAULT" && option === "temperatureC");
    return {
      found: choice?.source === "OPTION" ? undefined : choice?.value,
      note: html`<span class=${unsure ? "unsure" : ""}>${words}</span>`,
    };
  };
  const units = /** @type {(keyof UNITS)[]} */ (Object.keys(UNITS)).map((option) => {
    const { found, note } = origin(option);
    return choiceField(
      UNITS[option].title,
      corrections,
      option,
      [["", found ? `${found}, as read` : "From the file"], ...UNITS[option].units.map((unit) => [unit, unit])],
      { note },
    );
  });
  const stated = /** @type {(keyof STATED)[]} */ (Object.keys(STATED)).map((option) => {
    const { found, note } = origin(option);
    return numberField(STATED[option], corrections, option, { blank: found, note });
  });
  const unread = [...new Set(entries.filter(({ problem }) => problem).map((other) => other.source))].filter(
    (other) => other !== source,
  );
  /** @type {(name: string, words: string, sources: typeof unread) => unknown} */
  const share = (name, words, sources) =>
    button(name, words, () => sources.forEach((other) => (other.corrections = { ...corrections })));
  const corrected = Object.values(corrections).some((value) => value !== undefined);
  return card(
    "corrections",
    "Units and conditions",
    fieldset("For every curve of this file", ...units, ...stated),
    hint("Conditions say how a curve was measured. They do not translate it."),
    corrected
      ? box(
          "row",
          button("undo", "Undo corrections", () => (source.corrections = {})),
          unread.length > 0
            ? share("share-unread", `Use for the ${count(unread.length, "file")} not read`, unread)
            : undefined,
          lot.sources.length > 1 ? share("share-all", "Use for all files", lot.sources) : undefined,
        )
      : undefined,
  );
}
