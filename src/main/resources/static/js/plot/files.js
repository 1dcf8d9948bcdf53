// A plot as a picture, or as its numbers.

/** @import {Plot, Trace} from "./types.js" */
import { groupBy } from "../ui/numbers.js";
import { csvHeading, save, saveCsv } from "../ui/save.js";
import { colour, font } from "./axes.js";

const LINE_PX = 20;
const KEY_PX = 22;
const GAP_PX = 16;

/**
 * One trace for each entry of the legend, which a plot of one kind of thing does without.
 * @param {Plot} plot
 * @returns {[string, Trace][]}
 */
export function legendOf({ traces, x }) {
  const entries = [...groupBy(traces, ({ name, bundle }) => bundle ?? name)];
  return entries.length < 2 || x.names ? [] : entries.map(([name, [first]]) => [name, first]);
}

/**
 * The plot as it is on screen, on white, above its legend.
 * @param {Plot} plot
 * @param {HTMLCanvasElement} drawn
 */
export function savePicture(plot, drawn) {
  const [width, height] = [drawn.width / devicePixelRatio, drawn.height / devicePixelRatio];
  const canvas = document.createElement("canvas");
  const ctx = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  ctx.font = font();
  let [left, top] = [GAP_PX, height + LINE_PX / 2];
  const keys = legendOf(plot).map(([name, trace]) => {
    const length = KEY_PX + ctx.measureText(name).width + GAP_PX;
    [left, top] = left > GAP_PX && left + length > width ? [GAP_PX + length, top + LINE_PX] : [left + length, top];
    return { name, trace, x: left - length, y: top };
  });
  Object.assign(canvas, { width: drawn.width, height: (top + LINE_PX / 2) * devicePixelRatio });
  ctx.scale(devicePixelRatio, devicePixelRatio);
  Object.assign(ctx, { font: font(), textBaseline: "middle", fillStyle: "white" });
  ctx.fillRect(0, 0, width, top + LINE_PX);
  ctx.drawImage(drawn, 0, 0, width, height);
  for (const { name, trace, x, y } of keys) {
    ctx.fillStyle = colour(trace.colour);
    ctx.fillText({ line: "━━", dashes: "╍╍", dots: " ●", bars: " ■", box: " □" }[trace.mark], x, y);
    ctx.fillStyle = colour("muted");
    ctx.fillText(name, x + KEY_PX, y);
  }
  canvas.toBlob((picture) => picture && save(`${plot.name}.png`, picture));
}

/**
 * A row for each point.
 * @param {Plot} plot
 */
export function savePoints({ name, x, y, right, traces }) {
  const axes = [x, y, ...(right ? [right] : [])];
  /** @type {(value: number, unit: string) => number} */
  const rounded = (value, unit) => Number((value * (unit === "%" ? 100 : 1)).toPrecision(7));
  const rows = traces
    .filter(({ mark }) => mark !== "box")
    .flatMap((trace) =>
      trace.x.map((across, k) => [
        trace.points?.[k].id ?? trace.name,
        x.names?.[Math.round(across)] ?? rounded(across, x.unit),
        ...(trace.right ? [undefined] : []),
        rounded(trace.y[k] * (trace.scale ?? 1), y.unit),
      ]),
    );
  saveCsv(name, [["Name", ...axes.map((axis) => csvHeading(axis.name || "Group", axis.unit))], ...rows]);
}
