// Controls that edit one property of an object. A typed value counts on Enter, or on leaving its field.

/** @import {View} from "./page.js" */
import { act, html, live, nothing, redraw } from "./page.js";
import { label } from "./parts.js";

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** The options of a field for a fraction. */
export const PERCENT = { factor: 100, range: /** @type {[number, number]} */ ([0, 100]) };

/**
 * A field that shows only what is in use: text that is no number is refused, and the last value comes back. A comma is
 * refused too, since "1,000" is a thousand to some and one to others.
 * @template {string} K
 * @param {string} title
 * @param {Partial<Record<NoInfer<K>, number>>} holder
 * @param {K} key
 * @param {{factor?: number, range?: [number, number], blank?: string, name?: string, note?: View}} options The field shows the value times
 *     the factor, within the range, and `blank` says what holds without one.
 */
export function numberField(
  title,
  holder,
  key,
  { factor = 1, range: [least, most] = [-Infinity, Infinity], blank = "", name = key, note } = {},
) {
  const value = holder[key];
  const shown = value === undefined ? "" : typed(value * factor);
  /** @param {{target: HTMLInputElement}} event */
  const take = ({ target }) => {
    const text = target.value.trim().replace("−", "-");
    const isNumber = NUMBER.test(text) && Number.isFinite(Number(text));
    const valid = !text || (isNumber && Number(text) >= least && Number(text) <= most);
    const fault = isNumber ? `is not from ${least} to ${most}` : "is not a number such as 12.5";
    /** @type {Element} */ (target.nextElementSibling).textContent = valid ? "" : `“${text}” ${fault}.`;
    target.value = shown;
    if (valid) {
      holder[key] = text ? Number((Number(text) / factor).toPrecision(12)) : undefined;
      redraw();
    }
  };
  return html`<label>
    <span>${label(title)}</span>
    <input name=${name} .value=${shown} placeholder=${blank} autocomplete="off" @change=${take} /><output></output>
    ${note && html`<small>${note}</small>`}
  </label>`;
}

/** @param {number} value */
function typed(value) {
  const rounded = Number(value.toPrecision(10));
  return rounded && Math.abs(Math.log10(Math.abs(rounded))) > 6 ? rounded.toExponential() : String(rounded);
}

/**
 * @template {string} K
 * @param {string} title
 * @param {Partial<Record<NoInfer<K>, string>>} holder
 * @param {K} key
 * @param {{blank?: string, name?: string, eager?: boolean}} options An eager field takes each keystroke.
 */
export function textField(title, holder, key, { blank = "", name = key, eager = false } = {}) {
  const take = act((/** @type {{target: HTMLInputElement}} */ { target }) => (holder[key] = target.value));
  return html`<label>
    <span>${title}</span>
    <input
      name=${name}
      .value=${holder[key] ?? ""}
      placeholder=${blank}
      autocomplete="off"
      @change=${take}
      @input=${eager ? take : nothing}
    />
  </label>`;
}

/**
 * @template {string} K
 * @param {string} title
 * @param {Partial<Record<NoInfer<K>, string>>} holder
 * @param {K} key
 * @param {Record<string, string> | string[][]} choices Values with their words. The value "" stands for none.
 * @param {{name?: string, note?: View}} options
 */
export function choiceField(title, holder, key, choices, { name = key, note } = {}) {
  const take = act(
    (/** @type {{target: HTMLSelectElement}} */ { target }) => (holder[key] = target.value || undefined),
  );
  const options = (Array.isArray(choices) ? choices : Object.entries(choices)).map(
    ([value, words]) => html`<option value=${value} .selected=${live(value === (holder[key] ?? ""))}>${words}</option>`,
  );
  return html`<label>
    <span>${label(title)}</span>
    <select name=${name} @change=${take}>
      ${options}
    </select>
    ${note && html`<small>${note}</small>`}
  </label>`;
}

/**
 * @template {string} K
 * @param {string} title
 * @param {Partial<Record<NoInfer<K>, boolean>>} holder
 * @param {K} key
 */
export function checkField(title, holder, key) {
  const toggle = act(() => (holder[key] = !holder[key]));
  return html`<label class="check">
    <input type="checkbox" name=${key} .checked=${live(Boolean(holder[key]))} @change=${toggle} />${title}
  </label>`;
}

/**
 * @param {string} name
 * @param {View} title
 * @param {() => unknown} change
 * @param {{look?: string, says?: string}} options Its class, and its name where the title is only a sign.
 */
export function button(name, title, change, { look = "", says } = {}) {
  return html`<button type="button" name=${name} class=${look} aria-label=${says ?? nothing} @click=${act(change)}>
    ${title}
  </button>`;
}

/**
 * A button that opens the browser's file dialog.
 * @param {string} id Of its input.
 * @param {string} title
 * @param {(files: File[]) => unknown} take
 * @param {{look?: string, many?: boolean, folder?: boolean}} options
 */
export function fileButton(id, title, take, { look, many = false, folder = false } = {}) {
  const chosen = act((/** @type {{target: HTMLInputElement}} */ { target }) => {
    if (target.files?.length) {
      take([...target.files]);
    }
    target.value = ""; // Or choosing the same file again would be no change.
  });
  return html`${button(`open-${id}`, title, () => document.getElementById(id)?.click(), { look })}
    <input id=${id} type="file" hidden ?multiple=${many} ?webkitdirectory=${folder} @change=${chosen} />`;
}

/**
 * @param {string} legend
 * @param {View[]} fields
 */
export function fieldset(legend, ...fields) {
  return html`<fieldset>
    <legend>${legend}</legend>
    ${fields}
  </fieldset>`;
}
