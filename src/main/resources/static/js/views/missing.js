// Why efficiency is blank, beside the fields that supply what it lacks.

/** @import {Curve} from "../service/types.js" */
import { lacks, settings } from "../lot/settings.js";
import { keysOf } from "../service/quantities.js";
import { numberField } from "../ui/fields.js";
import { count } from "../ui/format.js";
import { html, nothing } from "../ui/page.js";
import { CONDITIONS } from "./settings-panel.js";

const NEEDS = { areaCm2: "area", irradianceWm2: "irradiance" };

/** @param {Curve[]} curves Light ones, as they were read. */
export function missingNote(curves) {
  const gaps = keysOf(NEEDS)
    .map((field) => ({ field, lacking: curves.filter((curve) => lacks(curve)[field]).length }))
    .filter(({ lacking }) => lacking > 0);
  const open = gaps.filter(({ field }) => settings.supplied[field] === undefined);
  const phrases = (open.length > 0 ? open : gaps).map(
    ({ field, lacking }) => `the ${NEEDS[field]}${curves.length > 1 ? ` of ${count(lacking, "curve")}` : ""}`,
  );
  const which = phrases.join(open.length > 0 ? " or " : " and ");
  const words =
    open.length > 0
      ? html`<b>Efficiency is blank:</b> ${curves.length > 1 ? "the files do" : "the file does"} not give ${which}.`
      : `These values stand in for ${which}.`;
  const fields = gaps.map(({ field }) =>
    numberField(CONDITIONS[field], settings.supplied, field, { name: `supply-${field}` }),
  );
  return gaps.length === 0
    ? nothing
    : html`<div id="missing" class="missing ${open.length > 0 ? "open" : ""}">
        <p>${words} <span class="meaning">A value here serves every file that lacks one.</span></p>
        ${fields}
      </div>`;
}
