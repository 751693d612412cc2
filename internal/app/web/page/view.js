// The arithmetic of zooming. Tapes are BigInt, and only places on the screen, from 0 to 1, are floats.

/** @typedef {{from: bigint, to: bigint}} View the tapes from..to */

/** The tapes in the narrowest view. */
export const closest = 20n;

/** Floats enter BigInt arithmetic as multiples of 1/unit. */
const unit = 2n ** 48n;

/**
 * @param {bigint} x
 * @returns {number} log₂ x, for x ≥ 1 of any size
 */
export function log2(x) {
  const dropped = Math.max(0, x.toString(16).length * 4 - 64);
  return Math.log2(Number(x >> BigInt(dropped))) + dropped;
}

/**
 * @param {bigint} x
 * @param {number} factor
 * @returns {bigint}
 */
function times(x, factor) {
  return x * BigInt(Math.round(factor * Number(unit))) / unit;
}

/**
 * @param {bigint} x
 * @param {number} exponent
 * @returns {bigint} about x·2^exponent
 */
export function doubled(x, exponent) {
  const whole = Math.floor(exponent);
  return times(x << BigInt(Math.max(whole, 0)), 2 ** (exponent - whole)) >> BigInt(Math.max(-whole, 0));
}

/**
 * Returns how many doublings a view spans, or 0 if it is drawn on a linear
 * scale. The server does that where a logarithmic one would look the same.
 * @param {View} view
 * @returns {number}
 */
function octaves({ from, to }) {
  const spanned = log2(to + 1n) - log2(from);
  return to - from < 200n || spanned < 3.3e-4 ? 0 : spanned;
}

/**
 * @param {View} view
 * @param {number} place which may lie outside the view
 * @returns {bigint}
 */
export function tapeAt(view, place) {
  const { from, to } = view;
  return octaves(view) ? doubled(from, octaves(view) * place) : from + times(to + 1n - from, place);
}

/**
 * @param {View} view
 * @param {bigint} tape
 * @returns {number} the place where the tape starts, and the one before it ends
 */
export function edgeOf(view, tape) {
  const { from, to } = view;
  if (octaves(view)) return (log2(tape) - log2(from)) / octaves(view);
  return Number((tape - from) * unit / (to + 1n - from)) / Number(unit);
}

/**
 * @param {View} view
 * @param {bigint} tape
 * @returns {number} the place of the tape's middle
 */
export function placeOf(view, tape) {
  return (edgeOf(view, tape) + edgeOf(view, tape + 1n)) / 2;
}

/**
 * @param {View} view
 * @param {bigint} tape
 * @returns {boolean}
 */
export function holds({ from, to }, tape) {
  return from <= tape && tape <= to;
}

/**
 * Returns a view with the tape at a place, and factor times as wide on the screen.
 * The tape is exact, so a zoom never drifts off it, however deep it goes.
 * @param {View} view
 * @param {bigint} tape
 * @param {number} place
 * @param {number} factor
 * @returns {View}
 */
export function zoomed(view, tape, place, factor) {
  const spanned = octaves(view) * factor;
  if (spanned > 0.01 && view.to - view.from > 1000n) {
    return { from: doubled(tape, -spanned * place), to: doubled(tape, spanned * (1 - place)) };
  }
  const size = times(view.to + 1n - view.from, factor);
  return around(tape, place, factor > 1 ? size + 1n : size);
}

/**
 * @param {bigint} tape
 * @param {number} place
 * @param {bigint} size
 * @returns {View}
 */
export function around(tape, place, size) {
  const tapes = size > closest ? size : closest;
  const start = tape - times(tapes, Math.min(Math.max(place, 0), 0.999));
  const from = start > 1n ? start : 1n;
  return { from, to: from + tapes - 1n };
}

/**
 * Keeps a view among the tapes 1..end.
 * @param {View} view
 * @param {bigint} end
 * @returns {View}
 */
export function within(view, end) {
  const size = view.to - view.from;
  let { from, to } = view;
  if (to > end) [from, to] = [from > end - size && size < end ? end - size : from, end];
  if (from < 1n) from = 1n;
  return to - from + 1n < closest ? { from, to: from + closest - 1n } : { from, to };
}
