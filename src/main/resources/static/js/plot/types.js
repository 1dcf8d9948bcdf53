// What a view says of a plot. Values are in the API's units, and the plot picks their multiples.

/**
 * @typedef {object} Axis
 * @property {string} name
 * @property {string} unit
 * @property {[number, number]} range
 * @property {"log" | "count"} [kind]
 * @property {string[]} [names] Of the categories at 0, 1, 2 and so on.
 */

/**
 * @typedef {object} Trace
 * @property {string} name
 * @property {"line" | "dashes" | "dots" | "bars" | "box"} mark A box has five y: whiskers, quartiles and median, rising.
 * @property {string} colour The name of a colour in the style sheet.
 * @property {number[]} x
 * @property {number[]} y
 * @property {number} [scale] A factor for every y.
 * @property {number} [width] Of a bar or a box, along x.
 * @property {string} [bundle] What the legend calls this and the many like it, which are drawn thin.
 * @property {boolean} [right] Whether it belongs to the right-hand axis.
 * @property {string} [link] Where a click on it leads.
 * @property {{id: string, link?: string}[]} [points] What each point stands for, where they differ.
 */

/**
 * A vertical line that can be dragged.
 * @typedef {{name: string, colour: string, x: number, move: (x: number) => void}} Rule
 */

/**
 * @typedef {object} Plot
 * @property {string} name Of its files.
 * @property {string} description For those who cannot see it.
 * @property {number} height
 * @property {Axis} x
 * @property {Axis} y
 * @property {Axis} [right]
 * @property {boolean} [inset] Whether to leave room for a right-hand axis, to line up with a plot that has one.
 * @property {Trace[]} traces
 * @property {Rule[]} [rules]
 */

export {};
