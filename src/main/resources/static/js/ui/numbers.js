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
 * The value that this share of them lie below, between neighbours as a spreadsheet's PERCENTILE has it; 0 for none.
 * @param {number[]} values
 * @param {number} share
 */
export function quantile(values, share) {
  const sorted = Float64Array.from(values).sort();
  const place = share * (sorted.length - 1);
  const [below = 0, above = 0] = [sorted[Math.floor(place)], sorted[Math.ceil(place)]];
  return below + (place % 1) * (above - below);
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
  const margin = 0.04 * (greatest - least || Math.abs(least));
  return [least - margin, greatest + margin];
}

/**
 * The items by their key, in order of first appearance.
 * @template T, K
 * @param {T[]} items
 * @param {(item: T) => K} keyOf
 */
export function groupBy(items, keyOf) {
  /** @type {Map<K, T[]>} */
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    (groups.get(key) ?? groups.set(key, []).get(key))?.push(item);
  }
  return groups;
}

/** Compares names so that "cell 9" comes before "cell 10". */
export const byName = new Intl.Collator("en", { numeric: true }).compare;
