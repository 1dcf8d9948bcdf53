// The pieces that the views share.

/** @import {Answer} from "../service/answers.js" */
/** @import {Problem} from "../service/types.js" */
/** @import {View} from "./page.js" */
import { inPlainWords } from "../service/words.js";
import { act, html, nothing } from "./page.js";

/**
 * One of the page's own labels, in which "V_oc" has a subscript.
 * @param {string} text
 */
export function label(text) {
  return text.split(/_([a-z\d]+)/).map((part, k) => (k % 2 ? html`<sub>${part}</sub>` : part));
}

/**
 * @param {string} id
 * @param {string | [View, ...View[]]} heading A title, perhaps with controls beside it.
 * @param {View[]} content
 */
export function card(id, heading, ...content) {
  const [title, ...controls] = typeof heading === "string" ? [heading] : heading;
  return html`<section id=${id} class="card" tabindex="-1">
    <header>
      <h3>${title}</h3>
      <div class="tools">${controls}</div>
    </header>
    ${content}
  </section>`;
}

/**
 * @param {"split" | "halves" | "stack" | "row" | "tiles" | "pairs"} layout A class of the style sheet.
 * @param {View[]} content
 */
export function box(layout, ...content) {
  return html`<div class=${layout}>${content}</div>`;
}

/** @param {View} text */
export function hint(text) {
  return html`<p class="hint">${text}</p>`;
}

/**
 * What a view says in place of results, while it lacks something.
 * @param {View} text
 */
export function empty(text) {
  return html`<p class="empty">${text}</p>`;
}

/**
 * The numbers to see first.
 * @param {[View, View][]} pairs Label and value. A label that is text may have subscripts.
 */
export function figures(pairs) {
  const items = pairs.map(
    ([name, value]) =>
      html`<div>
        <dt>${typeof name === "string" ? label(name) : name}</dt>
        <dd>${value}</dd>
      </div>`,
  );
  return html`<dl class="figures">${items}</dl>`;
}

/**
 * @param {Omit<Problem, "code">} problem
 * @param {View} [remedy]
 */
export function problemNote({ title, detail }, remedy) {
  return html`<div class="problem" role="alert">
    <h3>${title === "Invalid field" ? "A value cannot be used" : title}</h3>
    <p>${inPlainWords(detail)}</p>
    ${remedy}
  </div>`;
}

/**
 * An answer, or why there is none. One that is out of date stays, faded, so that the page does not jump.
 * @template T
 * @param {Answer<T>} answer
 * @param {string} task What is being done, for whoever waits.
 * @param {(value: T) => View} show
 */
export function awaited({ pending, value, problem, retry, share }, task, show) {
  return html`<div class="answer" aria-busy=${pending}>
    ${pending ? html`<label class="busy">${task}…<progress value=${share ?? nothing}></progress></label>` : nothing}
    ${problem && problemNote(problem, retry && html`<button name="retry" @click=${act(retry)}>Try again</button>`)}
    ${value === undefined ? nothing : html`<div class="stack">${show(value)}</div>`}
  </div>`;
}

/**
 * Links to the parts of a view.
 * @param {string} name
 * @param {string[][]} links The address and words of each.
 * @param {string} current
 */
export function tabs(name, links, current) {
  const items = links.map(
    ([href, words]) => html`<a href=${href} aria-current=${href === current ? "page" : nothing}>${words}</a>`,
  );
  return html`<nav class="tabs" aria-label=${name}>${items}</nav>`;
}

/**
 * @param {View} title
 * @param {View[]} controls
 */
export function heading(title, ...controls) {
  return html`<div class="heading">
    <h2 id="title" tabindex="-1">${title}</h2>
    <div class="row">${controls}</div>
  </div>`;
}
