// Numbers with their units, to the digits that they deserve.

const PREFIXES = ["f", "p", "n", "µ", "m", "", "k", "M", "G"];
const PREFIXED_UNITS = ["A", "V", "W", "Ω", "s"];
const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
export const ABSENT = "–";

/** @typedef {{factor: number, unit: string}} Scale A value times the factor is in the unit. */

/**
 * The multiple of a unit that suits values of this size. "%" takes fractions.
 * @param {number} size
 * @param {string} unit
 * @returns {Scale}
 */
export function scaleFor(size, unit) {
  if (unit === "%") {
    return { factor: 100, unit };
  }
  if (!PREFIXED_UNITS.includes(unit) || !size) {
    return { factor: 1, unit };
  }
  const exponent = decade(Number(size.toPrecision(4)));
  const thousands = Math.floor(exponent / 3);
  const prefix = PREFIXES[thousands + PREFIXES.indexOf("")];
  return prefix === undefined
    ? { factor: 10 ** -exponent, unit: `× ${powerOfTen(exponent)} ${unit}` }
    : { factor: 1000 ** -thousands, unit: prefix + unit };
}

/**
 * @param {number} value
 * @param {number} digits Significant ones.
 */
export function significant(value, digits = 4) {
  const rounded = Number(value.toPrecision(digits));
  if (rounded === 0) {
    return "0";
  }
  const exponent = decade(rounded);
  return exponent < -4 || exponent > 5
    ? `${fixed(rounded / 10 ** exponent, digits - 1)} × ${powerOfTen(exponent)}`
    : fixed(rounded, digits - 1 - exponent);
}

/**
 * @param {number} value
 * @param {number} decimals
 */
export function fixed(value, decimals) {
  return value
    .toFixed(Math.min(20, Math.max(0, decimals)))
    .replace(/^-(?=[0.]*$)/, "")
    .replace("-", "−");
}

/**
 * Such as "652.1 mV".
 * @param {number | undefined} value
 * @param {string} unit
 */
export function quantity(value, unit, digits = 4) {
  if (value === undefined) {
    return ABSENT;
  }
  const scale = scaleFor(value, unit);
  return withUnit(significant(value * scale.factor, digits), scale);
}

/**
 * A number that someone gave, with its unit and without added zeros.
 * @param {number} value
 * @param {string} unit
 */
export function stated(value, unit) {
  const scale = scaleFor(value, unit);
  return withUnit(plain(value * scale.factor), scale);
}

/**
 * A value and its error in one unit. The error has two digits, and the value ends where the error does.
 * @param {number} value
 * @param {number} error
 * @param {string} unit
 */
export function withError(value, error, unit) {
  const scale = scaleFor(Math.max(Math.abs(value), error), unit);
  const [shown, spread] = [value * scale.factor, error * scale.factor];
  return [significant(shown, digitsFor(shown, spread)), `±\u00a0${significant(spread, 2)}`].map((text) =>
    withUnit(text, scale),
  );
}

/**
 * The significant digits of a value that ends at the second digit of its error.
 * @param {number} value
 * @param {number} error
 */
export function digitsFor(value, error) {
  return value && error ? Math.min(7, Math.max(2, decade(value) - decade(Number(error.toPrecision(2))) + 2)) : 4;
}

/**
 * @param {string} number
 * @param {Scale} scale
 */
function withUnit(number, { unit }) {
  return unit ? `${number}\u00a0${unit}` : number;
}

/**
 * Such as "1 file" or "3 files".
 * @param {number} number
 * @param {string} noun
 */
export function count(number, noun) {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}

/**
 * A stated number, without the digits that conversion between units leaves.
 * @param {number} value
 */
export function plain(value) {
  return String(Number(value.toPrecision(7))).replace(/^-/, "−");
}

/** @param {number} exponent */
export function powerOfTen(exponent) {
  return `10${String(exponent).replace(/./g, (sign) => (sign === "-" ? "⁻" : SUPERSCRIPTS[Number(sign)]))}`;
}

/** @param {number} value */
export function decade(value) {
  return Number(value.toExponential().split("e")[1]);
}
