// Ties the page together: whatever changes, the view is made anew from the files, the settings and the address.

/** @import {Source} from "./lot.js" */
import { curveView } from "./curve-view.js";
import { byId } from "./dom.js";
import { count } from "./format.js";
import { onFiles } from "./intake.js";
import { lotView } from "./lot-view.js";
import { Lot } from "./lot.js";
import { addressedEntry, addressedSource, onNavigation, showPlace } from "./navigation.js";
import { sampleFiles } from "./sample.js";
import { edit, onChange, screenOptions } from "./settings.js";
import { Job, setTitle } from "./stage.js";

const TYPING_PAUSE_MS = 400;
const SAMPLE_NAME = "Sample lot";

/** Fewer curves than this, such as a light and a dark one, open on the first curve and not as a lot. */
const SMALLEST_LOT = 3;

/** @type {Lot | "sample" | undefined} The sample lot is only a wish until the service has simulated it. */
let opened;

/** Whether the first view of what was opened is yet to be chosen. */
let landing = false;

onFiles((files) => open(new Lot(files)));
byId("sample", HTMLButtonElement).addEventListener("click", () => open("sample"));
onChange((typing) => refresh(typing ? TYPING_PAUSE_MS : 0));
onNavigation(() => refresh());

/** @param {Lot | "sample"} lot */
function open(lot) {
  opened = lot;
  landing = true;
  history.replaceState(null, "", "#lot");
  showPlace([]);
  setTitle(lot === "sample" ? SAMPLE_NAME : lot.name);
  edit({}, {}, "");
  refresh();
}

async function refresh(pauseMs = 0) {
  if (!opened) {
    return;
  }
  const job = new Job(() => refresh());
  try {
    if (pauseMs > 0) {
      await new Promise((resume) => setTimeout(resume, pauseMs));
      job.api.signal.throwIfAborted();
    }
    if (opened === "sample") {
      const files = await sampleFiles(job.api, (done, total) => job.progress("Simulating cells", done, total));
      job.api.signal.throwIfAborted();
      opened = new Lot(files, SAMPLE_NAME);
    }
    job.show(await viewOf(opened, job));
  } catch (error) {
    job.fail(error);
  }
}

/**
 * @param {Lot} lot
 * @param {Job} job
 */
async function viewOf(lot, job) {
  editOptions(lot, addressedSource(lot));
  await lot.read(job.api, (done, total) => job.progress("Reading files", done, total));
  const { entries, curves } = lot;
  if (landing && entries.length < SMALLEST_LOT && curves.length === entries.length) {
    history.replaceState(null, "", entries[0].link);
    editOptions(lot, entries[0].source);
  }
  landing = false;

  const entry = entries.length === 1 ? entries[0] : addressedEntry(lot);
  showPlace(entries, entry);
  if (!entry) {
    setTitle(`${lot.name} · ${count(curves.length, "curve")}`);
    job.progress(`Screening ${count(curves.length, "curve")}`);
    return lotView(job.api, lot, (error) => job.fail(error));
  }
  setTitle(entry.id);
  job.progress("Fitting");
  return curveView(job.api, entry, lot.screening(screenOptions()));
}

/**
 * Beside a curve, the form sets the options of its file. Beside the lot, it sets those of all files.
 * @param {Lot} lot
 * @param {Source | undefined} source
 */
function editOptions({ sources, options }, source) {
  if (sources.length === 1) {
    edit(options, {}, `For ${sources[0].file.name}.`);
  } else if (source) {
    edit(source.options, options, `For ${source.file.name} only.`);
  } else {
    const own = sources.filter((each) => Object.keys(each.options).length > 0).length;
    edit(
      options,
      {},
      own > 0 ? `For all files. Settings made for ${count(own, "single file")} come first.` : "For all files.",
    );
  }
}
