// Small sums on lists of numbers, for laying out plots and tables.

/**
 * The least and the greatest of any number of values, which may be too many for Math.max.
 * @param {number[]} values
 * @returns {[number, number]}
 */
export function extent(values) {
  return [values.reduce((a, b) => Math.min(a, b), Infinity), values.reduce((a, b) => Math.max(a, b), -Infinity)];
}

/**
 * The value that this share of them lie below; 0 for none.
 * @param {number[]} values
 * @param {number} share
 */
export function quantile(values, share) {
  return Float64Array.from(values).sort()[Math.round(share * (values.length - 1))] ?? 0;
}

/**
 * Equal steps, with both ends.
 * @param {number} from
 * @param {number} to
 * @param {number} points
 */
export function steps(from, to, points) {
  return Array.from({ length: points }, (_, k) => from + ((to - from) * k) / (points - 1));
}

/**
 * A range that holds the values, with a margin.
 * @param {number[]} values
 * @returns {[number, number]}
 */
export function around(values) {
  const [least, greatest] = extent(values);
  const margin = 0.04 * (greatest - least);
  return [least - margin, greatest + margin];
}
