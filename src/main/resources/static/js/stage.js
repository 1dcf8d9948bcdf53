// The part of the page that shows results. It belongs to one job at a time.

/** @import {Child} from "./dom.js" */
import { Api, Failure } from "./api.js";
import { byId, element, fill } from "./dom.js";
import { problemNote } from "./parts.js";

const view = byId("view", HTMLElement);
const busy = byId("busy", HTMLElement);
const bar = byId("progress", HTMLProgressElement);
const error = byId("error", HTMLElement);
const title = byId("title", HTMLElement);
const status = byId("status", HTMLElement);

/** @type {AbortController | undefined} */
let current;

/**
 * Making a job ends the one before it and clears the stage. An ended job can show nothing, so a slow answer never
 * replaces a newer one, and no number outlives the settings that it came from.
 */
export class Job {
  #controller = new AbortController();
  #retry;
  api = new Api(this.#controller.signal);

  /** @param {() => void} retry */
  constructor(retry) {
    this.#retry = retry;
    current?.abort();
    current = this.#controller;
    const height = view.offsetHeight;
    this.#present([], []);
    view.style.minHeight = `${height}px`; // Or the form below it, in a narrow window, would jump at each key.
    this.progress("Working");
  }

  get ended() {
    return this.#controller.signal.aborted;
  }

  /**
   * @param {string} task
   * @param {number} [done]
   * @param {number} [total]
   */
  progress(task, done = 0, total = 0) {
    if (this.ended) {
      return;
    }
    busy.hidden = false;
    view.ariaBusy = "true";
    byId("task", HTMLElement).textContent = total > 1 ? `${task}: ${done} of ${total}` : `${task}…`;
    if (total > 1) {
      bar.value = done / total;
    } else {
      bar.removeAttribute("value");
    }
  }

  /** @param {Child[]} content */
  show(content) {
    if (!this.ended) {
      this.#present(content, []);
      status.textContent = `Showing ${title.textContent}`;
    }
  }

  /** @param {unknown} cause */
  fail(cause) {
    if (this.ended) {
      return;
    }
    this.#controller.abort();
    const problem = cause instanceof Failure ? cause.problem : { title: "No answer", detail: String(cause) };
    const final = cause instanceof Failure && cause.final;
    this.#present([], [problemNote(problem, !final && element("button", { onclick: this.#retry }, "Try again"))]);
  }

  /**
   * @param {Child[]} content
   * @param {Child[]} problems
   */
  #present(content, problems) {
    if ([view, error].some((part) => part.contains(document.activeElement))) {
      title.focus({ preventScroll: true });
    }
    fill(view, content);
    view.style.minHeight = "";
    fill(error, problems);
    busy.hidden = true;
    view.ariaBusy = "false";
    status.textContent = "";
  }
}

/** @param {string} text */
export function setTitle(text) {
  byId("welcome", HTMLElement).hidden = true;
  byId("bench", HTMLElement).hidden = false;
  title.textContent = text;
  document.title = `${text} · Photocurve`;
}
