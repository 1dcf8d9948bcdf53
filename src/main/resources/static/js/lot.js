// The open files, the curves read from them, and their screening.

/** @import {Api} from "./api.js" */
/** @import {Options} from "./settings.js" */
/** @import {Curve, Imported, Problem, Screening, Warning} from "./types.js" */
import { Failure, fewAtATime, refusal } from "./api.js";
import { count } from "./format.js";
import { importQuery } from "./settings.js";

/**
 * @typedef {object} Source
 * @property {File} file
 * @property {Options} options Its own, which override the lot's.
 * @property {{options: string, result: Imported | Problem}} [read] The last answer, and what it was an answer to.
 */

/**
 * A curve, or what stands in place of one that could not be read.
 * @typedef {object} Entry
 * @property {string} id Unique in the lot.
 * @property {string} link The address of its view.
 * @property {Source} source
 * @property {Warning[]} warnings From reading its file.
 * @property {Curve} [curve]
 * @property {Problem} [problem]
 */

/** The API takes 200 characters, which leaves room for a number that tells equal names apart. */
const LONGEST_ID = 190;

export class Lot {
  /** @type {Options} For all files. */
  options = {};

  /** @type {Entry[]} */
  entries = [];

  /** @type {{entries: Entry[], options: string, result: Screening} | undefined} */
  #screened;

  /** @param {File[]} files */
  constructor(files, name = files.length === 1 ? files[0].name : count(files.length, "file")) {
    this.name = name;
    const order = new Intl.Collator("en", { numeric: true });
    /** @type {Source[]} */
    this.sources = files.toSorted((a, b) => order.compare(a.name, b.name)).map((file) => ({ file, options: {} }));
  }

  get curves() {
    return this.entries.flatMap((entry) => entry.curve ?? []);
  }

  /**
   * Brings the entries up to date, by reading the files whose options have changed.
   * @param {Api} api
   * @param {(done: number, total: number) => void} report
   */
  async read(api, report) {
    const due = this.sources
      .map((source) => ({ source, options: { ...this.options, ...source.options } }))
      .filter(({ source, options }) => source.read?.options !== JSON.stringify(options));
    if (due.length > 0) {
      this.entries = [];
      report(0, due.length);
    }
    await fewAtATime(
      due,
      async ({ source, options }) => {
        const result = await importFile(api, source.file, options).catch(refusal);
        api.signal.throwIfAborted();
        source.read = { options: JSON.stringify(options), result };
      },
      (done) => report(done, due.length),
    );
    api.signal.throwIfAborted();
    if (this.entries.length === 0) {
      this.entries = entriesOf(this.sources);
    }
  }

  /**
   * @param {Api} api
   * @param {object} options
   */
  async screen(api, options) {
    const { entries } = this;
    const result = this.screening(options) ?? (await api.screen(this.curves, options));
    api.signal.throwIfAborted();
    this.#screened = { entries, options: JSON.stringify(options), result };
    return result;
  }

  /**
   * The last screening, if it is of these curves and options.
   * @param {object} options
   */
  screening(options) {
    const last = this.#screened;
    return last?.entries === this.entries && last.options === JSON.stringify(options) ? last.result : undefined;
  }
}

/**
 * @param {Api} api
 * @param {File} file
 * @param {Options} options
 */
async function importFile(api, file, options) {
  const query = importQuery(options);
  const content = await file.arrayBuffer().catch(() => {
    const detail = "The browser cannot open it. It is a folder, or it has changed since it was chosen.";
    throw new Failure({ code: "UNREADABLE_FILE", title: "Unreadable file", detail }, true);
  });
  return api.import(content, query);
}

/**
 * A file's only curve goes by the file's name, and the curves of the only file by their own.
 * @param {Source[]} sources
 * @returns {Entry[]}
 */
function entriesOf(sources) {
  const unique = uniqueNames();
  return sources.flatMap((source, s) => {
    const { file, read } = source;
    if (!read || "code" in read.result) {
      const problem = /** @type {Problem | undefined} */ (read?.result);
      return [{ id: unique(file.name), link: `#curve/${s}/0`, source, warnings: [], problem }];
    }
    const { curves, rejected, warnings } = read.result;
    return [...curves, ...rejected].map((part, k, parts) => {
      const id = unique(parts.length === 1 ? file.name : sources.length === 1 ? part.id : `${file.name} · ${part.id}`);
      const content = "problem" in part ? { problem: part.problem } : { curve: { ...part, id } };
      return /** @type {Entry} */ ({ id, link: `#curve/${s}/${k}`, source, warnings, ...content });
    });
  });
}

function uniqueNames() {
  const taken = new Set();
  return (/** @type {string} */ name) => {
    const stem = name.length > LONGEST_ID ? `…${name.slice(-LONGEST_ID).replace(/^[\udc00-\udfff]/, "")}` : name;
    let id = stem;
    for (let copy = 2; taken.has(id); copy++) {
      id = `${stem} #${copy}`;
    }
    taken.add(id);
    return id;
  };
}
