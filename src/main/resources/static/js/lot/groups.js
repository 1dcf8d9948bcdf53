// Which curves belong together.

/** @import {Entry} from "./lot.js" */
import { choiceField } from "../ui/fields.js";
import { count } from "../ui/format.js";
import { groupBy } from "../ui/numbers.js";
import { lot } from "./lot.js";

const ENDING = /\.[a-z]{2,4}(?= · |$)/i;

/** @type {Record<string, {words: string, of: (entry: Entry) => string}>} */
export const RULES = {
  folder: { words: "Folder", of: (entry) => pathOf(entry).replace(/\/?[^/]*$/, "") || "Top folder" },
  start: { words: "Start of the name", of: (entry) => stem(entry).match(/^.[^\s_.·-]*/)?.[0] ?? entry.id },
  series: {
    words: "Name up to its last number",
    of: (entry) => stem(entry).replace(/[\s_.:#-]*\d+\D*$/, "") || "Numbered",
  },
  file: { words: "File", of: ({ source }) => source.path },
};

export const grouping = {
  /** @type {string | undefined} None to take the first that tells groups apart. */
  rule: undefined,

  /** @type {Map<string, string>} The groups that curves were put in, by their links. */
  given: new Map(),

  /** @type {string | undefined} Which curves are screened and graded: "ticked", "group:" and a name, or none for all. */
  scope: undefined,
};

/**
 * The path of a curve's file, which goes on into an archive.
 * @param {Entry} entry
 */
function pathOf({ id, source }) {
  return /\.zip$/i.test(source.path) ? id.replace(" · ", "/") : id.replace(/ · .*/, "");
}

/** @param {Entry} entry */
export function withoutFolder({ id }) {
  return id.replace(/^[^·]*\//, "");
}

/** @param {Entry} entry */
function stem(entry) {
  return withoutFolder(entry).replace(ENDING, "");
}

/**
 * @param {Entry[]} entries
 * @returns {(entry: Entry) => string}
 */
export function grouper(entries) {
  /** @param {{of: (entry: Entry) => string}} rule */
  const divides = ({ of }) => {
    const groups = new Set(entries.map(of)).size;
    return groups > 1 && groups <= entries.length / 2;
  };
  const rule = grouping.rule ? RULES[grouping.rule] : Object.values(RULES).find(divides);
  return (entry) => grouping.given.get(entry.link) ?? rule?.of(entry) ?? (grouping.given.size > 0 ? "Others" : "All");
}

/**
 * The curves that are taken as one lot, and the field that chooses them.
 * @template {{entry: Entry}} T
 * @param {T[]} all
 * @param {Entry[]} entries
 */
export function inScope(all, entries) {
  const groupOf = grouper(entries);
  const groups = [...groupBy(all, ({ entry }) => groupOf(entry))];
  const ticked = all.filter(({ entry }) => lot.ticked.has(entry.link));
  const scopes = [
    { value: "", words: "All", members: all },
    ...(ticked.length > 0 ? [{ value: "ticked", words: "Ticked", members: ticked }] : []),
    ...(groups.length > 1 ? groups.map(([name, members]) => ({ value: `group:${name}`, words: name, members })) : []),
  ];
  const choices = scopes.map(({ value, words, members }) => [value, `${words} (${count(members.length, "curve")})`]);
  const { members } = scopes.find(({ value }) => value === grouping.scope) ?? scopes[0];
  return { members, field: choiceField("Lot", grouping, "scope", choices) };
}

/**
 * What is left of a name without the words for the kind of sweep, so that it is the same for all sweeps of one cell.
 * @param {Entry} entry
 */
export function cellName({ id }) {
  return id
    .toLowerCase()
    .replace(ENDING, "")
    .replace(/(?<![a-z])(dark|light|rear|front)(?![a-z])/g, "")
    .replace(/[^\p{L}\d]+/gu, " ")
    .trim();
}
