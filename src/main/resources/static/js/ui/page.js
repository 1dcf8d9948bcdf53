// The page is a function of its state: whoever changes the state calls redraw(), and lit-html mends the document.
// Values in a template become text, so nothing from a file is ever parsed as markup.

export { html, nothing, render } from "../../webjars/lit-html/lit-html.js";
export { live } from "../../webjars/lit-html/directives/live.js";

/** @typedef {unknown} View Whatever a template can hold: a template, text, a list of them, or undefined. */

let draw = () => {};
let due = false;
let printing = false;

/** @param {() => void} drawPage */
export function start(drawPage) {
  draw = drawPage;
  for (const moment of ["beforeprint", "afterprint"]) {
    addEventListener(moment, () => {
      printing = moment === "beforeprint";
      draw();
    });
  }
  draw();
}

export function redraw() {
  if (!due) {
    due = true;
    queueMicrotask(() => {
      due = false;
      draw();
    });
  }
}

/**
 * An event listener that changes the state.
 * @template {unknown[]} A
 * @param {(...given: A) => unknown} change
 */
export function act(change) {
  return (/** @type {A} */ ...given) => {
    change(...given);
    redraw();
  };
}

/** On paper nothing is paged or folded away. */
export function isPrinting() {
  return printing;
}

/**
 * An element that the page is known to have.
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} type
 */
export function byId(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) {
    throw new Error(`The page has no ${type.name} #${id}.`);
  }
  return found;
}

/**
 * Whether lists and plain objects hold the same. Other objects must be one and the same, and functions do not count.
 * @param {unknown} a
 * @param {unknown} b
 * @returns {boolean}
 */
export function same(a, b) {
  if (Object.is(a, b) || (typeof a === "function" && typeof b === "function")) {
    return true;
  }
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, k) => same(item, b[k]));
  }
  return isPlain(a) && isPlain(b) && Object.keys({ ...a, ...b }).every((key) => same(a[key], b[key]));
}

/**
 * @param {unknown} value
 * @returns {value is Record<string, unknown>}
 */
export function isPlain(value) {
  return value instanceof Object && Object.getPrototypeOf(value) === Object.prototype;
}
