// A plot that follows the width of its container, and answers the pointer and the keyboard.

/** @import {Reading} from "./marks.js" */
/** @import {Axis, Plot, Rule, Trace} from "./types.js" */
import uPlot from "../../webjars/uplot/dist/uPlot.esm.js";
import { decade, quantity } from "../ui/format.js";
import { html, nothing, redraw, render, same } from "../ui/page.js";
import { colour, frame } from "./axes.js";
import { legendOf, savePicture, savePoints } from "./files.js";
import { drawMarks, nearest, placed } from "./marks.js";

const GRIP_PX = 8;
const KEYS = "Arrow keys move among the readings, Enter opens one, plus zooms in and Escape zooms out.";

/** For traces that differ only in which curve or group they are. */
export const PALETTE = ["blue", "amber", "green", "violet", "red", "teal", "pink", "olive"];

/** @param {Plot} plot */
export function chart(plot) {
  return html`<pc-chart .plot=${{ ...plot, traces: plot.traces.filter(({ x }) => x.length > 0) }}></pc-chart>`;
}

/**
 * The content security policy allows no style attribute, but does allow a script to set a style.
 * @param {Trace} trace
 */
function swatch({ mark, colour: name }) {
  const made = Object.assign(document.createElement("i"), { className: `swatch ${mark}` });
  made.style.color = colour(name);
  return made;
}

class Chart extends HTMLElement {
  #plot = /** @type {Plot} */ ({});
  #area = Object.assign(document.createElement("div"), { className: "area", tabIndex: 0, role: "application" });
  #dot = Object.assign(document.createElement("div"), { className: "dot", hidden: true });
  #observer = new ResizeObserver(() => this.#area.clientWidth !== this.#drawn?.width && this.#draw());

  /** @type {uPlot | undefined} */
  #drawn;

  /** @type {Pick<Plot, "x" | "y" | "right"> | undefined} */
  #zoom;

  /** @type {Reading | undefined} */
  #reading;

  constructor() {
    super();
    this.#area.addEventListener("keydown", (event) => this.#key(event));
    this.#area.addEventListener("blur", () => this.#point(undefined));
  }

  /** @param {Plot} plot */
  set plot(plot) {
    const last = this.#plot;
    this.#plot = plot;
    if (!same(last, plot)) {
      this.#zoom = same([last.x, last.y], [plot.x, plot.y]) ? this.#zoom : undefined;
      this.#area.style.height = `${plot.height}px`;
      this.#area.ariaLabel = `${plot.description}. ${KEYS}`;
      this.#point(undefined);
      this.#draw();
    }
  }

  connectedCallback() {
    this.#observer.observe(this.#area);
  }

  disconnectedCallback() {
    this.#observer.disconnect();
    this.#drawn?.destroy();
    this.#drawn = undefined;
  }

  #draw() {
    const width = this.#area.clientWidth;
    if (width === 0) {
      return;
    }
    this.#drawn?.destroy();
    /** @type {uPlot.Options} */
    const options = {
      ...frame({ ...this.#plot, ...this.#zoom }),
      width,
      height: this.#plot.height,
      legend: { show: false },
      cursor: {
        x: false,
        y: false,
        drag: { x: true, y: true, setScale: false, dist: GRIP_PX },
        points: { show: false },
      },
      series: [{}, { scale: "y" }, { scale: "right" }],
      hooks: { draw: [(u) => drawMarks(u, this.#plot)], setSelect: [(u) => this.#zoomTo(u.select)] },
    };
    const u = (this.#drawn = new uPlot(options, [[], [], []], this.#area));
    /** @param {MouseEvent} event */
    const follow = ({ offsetX, offsetY }) => {
      const rule = this.#ruleAt(offsetX);
      this.#point(rule ? undefined : nearest(u, this.#plot.traces, offsetX, offsetY));
      u.over.style.cursor = rule ? "ew-resize" : this.#link() ? "pointer" : "crosshair";
    };
    u.over.append(this.#dot);
    u.over.addEventListener("mousemove", (event) => event.buttons || follow(event));
    u.over.addEventListener("mouseleave", () => this.#point(undefined));
    u.over.addEventListener("pointerdown", (event) => this.#drag(u, event));
    u.over.addEventListener("click", (event) => (follow(event), this.#open()));
    u.over.addEventListener("dblclick", () => this.#zoomTo(undefined));
  }

  /** @param {number} left */
  #ruleAt(left) {
    /** @param {Rule} rule */
    const gap = (rule) => Math.abs((this.#drawn?.valToPos(rule.x, "x") ?? Infinity) - left);
    return this.#plot.rules?.filter((rule) => gap(rule) < GRIP_PX).sort((a, b) => gap(a) - gap(b))[0];
  }

  /**
   * A rule follows the pointer in round steps, and its owner is told where it is let go.
   * @param {uPlot} u
   * @param {PointerEvent} event
   */
  #drag(u, event) {
    const rule = this.#ruleAt(event.offsetX);
    if (!rule) {
      return;
    }
    event.preventDefault(); // Or uPlot would start a zoom.
    u.over.setPointerCapture(event.pointerId);
    const step = 10 ** decade(3 * (u.posToVal(1, "x") - u.posToVal(0, "x")));
    u.over.onpointermove = ({ offsetX }) => {
      const x = u.posToVal(Math.max(0, Math.min(u.over.clientWidth, offsetX)), "x");
      rule.x = Number((step * Math.round(x / step)).toPrecision(10));
      this.#describe(`${rule.name} · ${quantity(rule.x, this.#plot.x.unit)}`);
      u.redraw(false);
    };
    u.over.onlostpointercapture = () => {
      u.over.onpointermove = u.over.onlostpointercapture = null;
      rule.move(rule.x);
      redraw();
    };
  }

  /** @param {{left: number, top: number, width: number, height: number} | undefined} box In pixels; none for the whole. */
  #zoomTo(box) {
    const u = this.#drawn;
    const { x, y, right } = this.#plot;
    /** @type {(axis: Axis, scale: string, from: number, to: number) => Axis} */
    const within = (axis, scale, from, to) =>
      u && Math.abs(to - from) >= GRIP_PX ? { ...axis, range: [u.posToVal(from, scale), u.posToVal(to, scale)] } : axis;
    this.#zoom = box && {
      x: within(x, "x", box.left, box.left + box.width),
      y: within(y, "y", box.top + box.height, box.top),
      right: right && within(right, "right", box.top + box.height, box.top),
    };
    this.#point(undefined);
    setTimeout(() => this.#draw()); // uPlot has yet to finish with the event.
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    const { traces } = this.#plot;
    const u = this.#drawn;
    if (!u || traces.length === 0 || event.ctrlKey || event.metaKey || event.altKey) {
      return;
    }
    const { trace, k } = this.#reading ?? { trace: traces.find(({ mark }) => mark === "dots") ?? traces[0], k: -1 };
    /** @type {(other: number, along: number) => void} */
    const step = (other, along) => {
      const next = traces.at((traces.findIndex((one) => same(one, trace)) + other) % traces.length) ?? trace;
      this.#point({ trace: next, k: Math.max(0, Math.min(next.x.length - 1, k + along)) });
    };
    const zoomIn = () => {
      const [width, height] = [u.over.clientWidth / 2, u.over.clientHeight / 2];
      const [left, top] = k < 0 ? [width, height] : [placed(u, trace).left(k), placed(u, trace).top(k)];
      this.#zoomTo({ left: left - width / 2, top: top - height / 2, width, height });
    };
    const action = {
      ArrowLeft: () => step(0, -1),
      ArrowRight: () => step(0, 1),
      ArrowUp: () => step(-1, 0),
      ArrowDown: () => step(1, 0),
      Enter: () => this.#open(),
      Escape: () => this.#zoomTo(undefined),
      "+": zoomIn,
    }[event.key];
    if (action) {
      event.preventDefault();
      action();
    }
  }

  #link() {
    return this.#reading && (this.#reading.trace.points?.[this.#reading.k] ?? this.#reading.trace).link;
  }

  #open() {
    const link = this.#link();
    if (link) {
      location.hash = link;
    }
  }

  /** @param {Reading | undefined} reading */
  #point(reading) {
    this.#reading = reading;
    this.#dot.hidden = !reading;
    if (!reading || !this.#drawn) {
      this.#describe("");
      return;
    }
    const { trace, k } = reading;
    const { x, y, right = y } = this.#plot;
    const { left, top } = placed(this.#drawn, trace);
    const height = trace.y[k] * (trace.scale ?? 1);
    this.#dot.style.translate = `${left(k)}px ${top(k)}px`;
    const words = [
      trace.points?.[k].id ?? trace.name,
      !x.names && quantity(trace.x[k], x.unit),
      y.kind === "count" ? `${height}` : quantity(height, (trace.right ? right : y).unit),
    ];
    this.#describe(words.filter(Boolean).join(" · "));
  }

  /** @param {string} readout */
  #describe(readout) {
    const keys = legendOf(this.#plot).map(([name, trace]) => html`<span>${swatch(trace)}${name}</span>`);
    const picture = () => this.#drawn && savePicture(this.#plot, this.#drawn.ctx.canvas);
    const whole = html`<button name="whole" class="quiet" @click=${() => this.#zoomTo(undefined)}>Zoom out</button>`;
    const parts = html`${this.#area}<output class="readout">${readout}</output>
      <div class="caption">
        <div class="legend">${keys}</div>
        <div class="tools">
          ${this.#zoom ? whole : nothing}
          <button name="png" class="quiet" aria-label="Save the plot as PNG" @click=${picture}>PNG</button>
          <button
            name="points"
            class="quiet"
            aria-label="Save the plot's points as CSV"
            @click=${() => savePoints(this.#plot)}
          >
            CSV
          </button>
        </div>
      </div>`;
    render(parts, this);
  }
}

customElements.define("pc-chart", Chart);
