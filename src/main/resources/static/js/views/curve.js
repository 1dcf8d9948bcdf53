// One curve, and the questions that can be asked of it.

/** @import {Entry, Readable} from "../lot/lot.js" */
/** @import {Measurement} from "../lot/results.js" */
/** @import {Problem} from "../service/types.js" */
import { isReadable } from "../lot/lot.js";
import { measure } from "../lot/results.js";
import { curveOf, translation } from "../lot/settings.js";
import { ask } from "../service/answers.js";
import { button } from "../ui/fields.js";
import { html } from "../ui/page.js";
import { awaited, empty, heading, problemNote, tabs } from "../ui/parts.js";
import { distinct, warningCard } from "../ui/warnings.js";
import { readingsCard } from "./curves-plot.js";
import { darkView } from "./dark.js";
import { fileView } from "./file.js";
import { fitView } from "./fit.js";
import { flashView } from "./flash.js";
import { jointView } from "./joint.js";
import { missingNote } from "./missing.js";
import { modelsView } from "./models.js";
import { settingsPanel } from "./settings-panel.js";

const PARTS = { fit: "Fit", models: "Models", joint: "Light and dark", legs: "Both legs", file: "File" };

/**
 * @param {Entry[]} entries
 * @param {string[]} address The numbers of the file and of the curve in it, and the part.
 */
export function curveView(entries, [file, number, wanted]) {
  // A correction may leave a file with fewer curves.
  const entry =
    entries.find(({ link }) => link === `#curve/${file}/${number}`) ??
    entries.find(({ source }) => `${source.number}` === file) ??
    entries[0];
  const part = Object.hasOwn(PARTS, wanted) ? wanted : entry.curve ? "fit" : "file";
  const at = entries.indexOf(entry);
  /** @param {number} step */
  const go = (step) => (location.hash = `${entries.at((at + step) % entries.length)?.link}/${wanted ?? ""}`);
  if (!entry.curve && wanted !== part) {
    history.replaceState(null, "", `${entry.link}/file`); // So that the view stays once the file is read.
  }
  const links = Object.entries(PARTS).map(([name, words]) => [`${entry.link}/${name}`, words]);
  return [
    heading(
      entry.id,
      entries.length > 1
        ? html`<div class="pager">
            ${at + 1} of ${entries.length} ${button("previous", "‹", () => go(-1), { says: "Previous curve" })}
            ${button("next", "›", () => go(1), { says: "Next curve" })}
          </div>`
        : undefined,
    ),
    tabs("This curve", links, `${entry.link}/${part}`),
    !isReadable(entry) || part === "file"
      ? fileView(entry, entries)
      : [settingsPanel(), analysed(entry, entries, part)],
  ];
}

/**
 * @param {Readable} entry
 * @param {Entry[]} entries
 * @param {string} part
 */
function analysed(entry, entries, part) {
  if (part === "joint" || part === "legs") {
    return part === "joint" ? jointView(entry, entries) : flashView(entry);
  }
  const [curve, moving] = [curveOf(entry), translation()];
  const answer = ask("measurement", [entry.link, curve, moving], (api) => measure(api, curve, moving));
  return awaited(answer, "Measuring", (measured) => {
    const whole = { ...measured, warnings: distinct(measured.warnings, entry.warnings) };
    if (measured.dark) {
      return part === "fit"
        ? darkView(entry, whole)
        : empty("Models are compared on light curves. Settings has the model for dark ones.");
    }
    return [
      missingNote([entry.curve]),
      measured.problem
        ? unanswered(entry, whole, measured.problem)
        : part === "fit"
          ? fitView(entry, whole)
          : modelsView(entry, whole),
    ];
  });
}

/**
 * @param {Entry} entry
 * @param {Measurement} measurement
 * @param {Problem} problem
 */
function unanswered(entry, { curve, warnings }, problem) {
  const remedy = html`<a href="${entry.link}/file">See how the file was read</a>`;
  return [problemNote(problem, remedy), readingsCard(curve), warningCard(warnings)];
}
