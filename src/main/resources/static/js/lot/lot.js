// The open files, and the curves that are read from them.

/** @import {Api} from "../service/api.js" */
/** @import {Curve, Imported, Problem, Warning} from "../service/types.js" */
/** @import {Opened} from "./intake.js" */
import { ask } from "../service/answers.js";
import { refusal } from "../service/api.js";
import { byName, groupBy } from "../ui/numbers.js";
import { same } from "../ui/page.js";
import { settings } from "./settings.js";

/**
 * The options of `import`.
 * @typedef {Partial<Record<"voltageColumn" | "currentColumn" | "timeColumn" | "monitorColumn", string>>} Columns
 * @typedef {Partial<Record<"voltageUnit" | "currentUnit", string>>} Units
 * @typedef {Partial<Record<"temperatureC" | "irradianceWm2" | "areaCm2" | "cellAreaCm2" | "cellsInSeries", number>>} Stated
 * @typedef {Columns & Units & Stated} Corrections
 */

/**
 * A curve, or what stands in place of one that could not be read.
 * @typedef {object} Entry
 * @property {string} id Its name, unique among those open.
 * @property {string} link The address of its view. It stays until its file is divided into other curves.
 * @property {Source} source
 * @property {Warning[]} warnings From reading its file.
 * @property {Curve} [curve] As it was read, with the id that it has in its file.
 * @property {Problem} [problem]
 */

/** @typedef {Entry & {curve: Curve}} Readable */

/** The API takes 200 characters, which leaves room for a number that tells equal names apart. */
const LONGEST_ID = 190;

/** What an operating system leaves in a folder. */
const LITTER = /(^|\/)(\.[^/]*|Thumbs\.db|desktop\.ini|~\$[^/]*)(\/|$)/i;

export class Source {
  static #made = 0;

  number = Source.#made++;

  /** @type {Corrections} */
  corrections = {};

  /** @type {{options: object, result: Imported | Problem} | undefined} */
  #last;

  /** @param {Opened} opened */
  constructor({ file, path }) {
    this.file = file;
    this.path = path;
  }

  /**
   * @param {Api} api
   * @param {boolean} joinLegs
   */
  async read(api, joinLegs) {
    const options = { ...this.corrections, joinLegs };
    const last = this.#last && same(this.#last.options, options) ? this.#last : undefined;
    this.#last = last ?? { options, result: await api.upload("import", this.file, options).catch(refusal) };
    return this.#last.result;
  }
}

export const lot = {
  /** @type {Source[]} */
  sources: [],

  /** @type {Set<string>} The links of the curves that are ticked. */
  ticked: new Set(),

  /** @type {Set<string>} The links of the curves that were closed. */
  closed: new Set(),
};

/**
 * A file that is already open is not opened twice.
 * @param {Opened[]} files
 */
export function add(files) {
  const open = groupBy(lot.sources, ({ path }) => path);
  // The browser goes to the disk for a file's size, so only files of one path are compared.
  /** @param {Opened} opened */
  const twinOf = ({ file, path }) =>
    open.get(path)?.find((source) => source.file.size === file.size && source.file.lastModified === file.lastModified);
  const wanted = files.filter(({ path }) => !path.includes("/") || !LITTER.test(path));
  const again = new Set(wanted.map((file) => twinOf(file)?.number));
  lot.closed = new Set([...lot.closed].filter((link) => !again.has(Number(link.split("/")[1]))));
  const fresh = wanted.filter((file) => !twinOf(file)).map((file) => new Source(file));
  lot.sources = [...lot.sources, ...fresh].sort((a, b) => byName(a.path, b.path));
}

/**
 * @param {Entry[]} closing
 * @param {Entry[]} all
 */
export function close(closing, all) {
  for (const { link } of closing) {
    lot.closed.add(link);
    lot.ticked.delete(link);
  }
  const inUse = new Set(all.filter(({ link }) => !lot.closed.has(link)).map(({ source }) => source));
  lot.sources = lot.sources.filter((source) => inUse.has(source));
}

export function askEntries() {
  const { sources, closed } = lot;
  const { joinLegs } = settings;
  const corrections = sources.map((source) => ({ ...source.corrections }));
  const temperatureKnown = settings.supplied.temperatureC !== undefined;
  /** @param {Warning} warning */
  const stands = ({ code, message }) => !(temperatureKnown && code === "ASSUMED" && message.includes("temperatureC"));
  return ask("entries", [sources, corrections, joinLegs, closed.size, temperatureKnown], async (api) => {
    const results = await api.each(sources, (source) => source.read(api, joinLegs));
    return entriesOf(sources, results)
      .filter(({ link }) => !closed.has(link))
      .map((entry) =>
        entry.curve?.temperatureAssumed ? { ...entry, warnings: entry.warnings.filter(stands) } : entry,
      );
  });
}

/**
 * @param {Entry} entry
 * @returns {entry is Readable}
 */
export function isReadable(entry) {
  return entry.curve !== undefined;
}

/**
 * A file's only curve goes by the file's name, and the curves of the only file by their own.
 * @param {Source[]} sources
 * @param {(Imported | Problem)[]} results
 * @returns {Entry[]}
 */
function entriesOf(sources, results) {
  const unique = uniqueNames();
  const root = commonFolder(sources.map(({ path }) => path));
  return sources.flatMap((source, s) => {
    const result = results[s];
    const name = source.path.slice(root.length);
    const { curves, rejected, warnings } =
      "code" in result ? { curves: [], rejected: [{ id: name, problem: result }], warnings: [] } : result;
    return [...curves, ...rejected].map((part, k, parts) => ({
      id: unique(parts.length === 1 ? name : sources.length === 1 ? part.id : `${name} · ${part.id}`),
      link: `#curve/${source.number}/${k + 1}of${parts.length}`,
      source,
      warnings,
      ...("problem" in part ? { problem: part.problem } : { curve: part }),
    }));
  });
}

/** @param {string[]} paths */
function commonFolder(paths) {
  let folder = paths[0]?.replace(/[^/]*$/, "") ?? "";
  while (!paths.every((path) => path.startsWith(folder))) {
    folder = folder.replace(/[^/]*\/$/, "");
  }
  return folder;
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
