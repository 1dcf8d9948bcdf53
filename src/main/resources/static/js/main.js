// The frame of the page, and which view its address asks for.

/** @import {Entry} from "./lot/lot.js" */
/** @import {Opened} from "./lot/intake.js" */
/** @import {View} from "./ui/page.js" */
import { onDrop, opened } from "./lot/intake.js";
import { add, askEntries, lot } from "./lot/lot.js";
import { sampleFiles } from "./lot/sample.js";
import { ask, settle } from "./service/answers.js";
import { button, fileButton } from "./ui/fields.js";
import { act, byId, html, isPrinting, redraw, render, start } from "./ui/page.js";
import { awaited, tabs } from "./ui/parts.js";
import { curveView } from "./views/curve.js";
import { gradeView } from "./views/grade.js";
import { groupsView } from "./views/groups.js";
import { moduleView, openModule } from "./views/module.js";
import { resultsView } from "./views/results.js";
import { screenView } from "./views/screen.js";

/** @type {Record<string, (entries: Entry[], address: string[]) => View>} */
const LOT_VIEWS = { results: resultsView, curve: curveView, groups: groupsView, screen: screenView, grade: gradeView };

/** @type {symbol | undefined} Each wish for the sample is a new question. */
let sampleWish;
let lastCurve = "#curve";

/** @type {string | undefined} The address that was left, until the focus has moved into the new view. */
let cameFrom;

/** @param {Opened[]} files */
function open(files) {
  const first = lot.sources.length === 0;
  add(files);
  location.hash = first && files.length === 1 ? "#only" : "#results";
}

/** @param {string} current */
function masthead(current) {
  const links = [
    ["#results", "Results"],
    [lastCurve, "Curve"],
    ["#groups", "Groups"],
    ["#screen", "Screen"],
    ["#grade", "Grade"],
    ["#module", "Module"],
  ];
  /** @param {File[]} files */
  const take = (files) => open(files.map(opened));
  return html`<h1><img src="icon.svg" alt="" width="26" height="26" />Photocurve</h1>
    ${tabs("Views", lot.sources.length > 0 ? links : [["#results", "Curves"], ...links.slice(-1)], current)}
    <div class="row">
      ${fileButton("files", "Add files…", take, { look: "primary", many: true })}
      ${fileButton("folder", "Add a folder…", take, { folder: true })}
      <button name="print" @click=${() => print()}>Print</button>
      <a href="swagger-ui/index.html" target="_blank">API</a>
    </div>`;
}

function welcome() {
  const making = () =>
    ask("sample", [sampleWish], async (api) => {
      const files = await sampleFiles(api);
      api.signal.throwIfAborted();
      sampleWish = undefined;
      open(files);
    });
  return html`<section class="welcome">
    <img src="icon.svg" alt="" width="56" height="56" />
    <h2 id="title" tabindex="-1">Drop I-V files or folders here</h2>
    <p>As the instrument wrote them: text tables, workbooks or zip archives.</p>
    ${button("sample", "Try sample files", () => (sampleWish = Symbol()))}
    ${sampleWish && awaited(making(), "Simulating", () => undefined)}
    <dl>
      <div>
        <dt>Every curve</dt>
        <dd>Its key points, its circuit with standard errors, and what is doubtful.</dd>
      </div>
      <div>
        <dt>Groups</dt>
        <dd>Box plots, and why one group differs from another.</dd>
      </div>
      <div>
        <dt>A lot</dt>
        <dd>Its mean cell and ranking, or its yield under a station's recipe.</dd>
      </div>
    </dl>
  </section>`;
}

/**
 * @param {string} name
 * @param {string[]} address
 */
function lotView(name, address) {
  const answer = askEntries();
  const only = answer.value?.length === 1 ? answer.value[0] : undefined;
  if (name === "only" && answer.value && !answer.pending) {
    history.replaceState(null, "", only?.link ?? "#results"); // One curve needs no table.
    redraw();
  }
  const view = Object.hasOwn(LOT_VIEWS, name) ? LOT_VIEWS[name] : resultsView;
  return awaited(answer, "Reading", (entries) =>
    name === "only" || entries.length === 0 ? undefined : view(entries, address),
  );
}

/**
 * The way back leads to the link that was followed. A control that is still there keeps the focus.
 * @param {boolean} busy
 */
function moveFocus(busy) {
  const origin = cameFrom?.match(/^#curve\/\d+\/\w+/)?.[0];
  const link = origin && !location.hash.startsWith("#curve") && document.querySelector(`main td a[href="${origin}"]`);
  const title = document.getElementById("title");
  if (cameFrom !== undefined && (title || !busy)) {
    cameFrom = undefined;
    if (link instanceof HTMLElement) {
      link.focus();
    } else if (!document.activeElement?.matches("main :is(button, nav a)")) {
      title?.focus({ preventScroll: true });
      scrollTo(0, 0);
    }
  }
}

function draw() {
  const [name, ...address] = location.hash.slice(1).split("/");
  const known = name === "module" || (lot.sources.length > 0 && Object.hasOwn(LOT_VIEWS, name));
  lastCurve = name === "curve" ? location.hash : lastCurve;
  const view = name === "module" ? moduleView(address) : lot.sources.length > 0 ? lotView(name, address) : welcome();
  const stamp = isPrinting() ? `Photocurve report, ${new Date().toLocaleString()}` : "";
  const main = byId("view", HTMLElement);
  render(masthead(known ? (name === "curve" ? lastCurve : `#${name}`) : "#results"), byId("masthead", HTMLElement));
  render(
    html`<p class="stamp">${stamp}</p>
      ${view}`,
    main,
  );
  const busy = settle();
  main.ariaBusy = `${busy}`;
  const title = document.getElementById("title")?.textContent?.trim();
  document.title = title && (known || lot.sources.length > 0) ? `${title} · Photocurve` : "Photocurve workbench";
  byId("status", HTMLElement).textContent = busy ? "Working" : "Done";
  moveFocus(busy);
}

addEventListener("hashchange", ({ oldURL }) => {
  cameFrom = new URL(oldURL).hash;
  redraw();
});
onDrop(
  act((files) => (location.hash.startsWith("#module") && files.length === 1 ? openModule(files[0].file) : open(files))),
);
start(draw);
