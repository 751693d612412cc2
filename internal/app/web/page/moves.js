// The moves that wait their turn, and what they will do to the picture in hand.

import { unstretched } from "./chart.js";

/**
 * @import {Stretch} from "./chart.js"
 * @import {Move} from "./types.js"
 */

/** A key that is held down must not leave a long line of moves behind. */
const longestLine = 12;

/**
 * @param {Move} first
 * @param {Move} second
 * @returns {Move | undefined} one move that does both, if there is one
 */
function joined(first, second) {
  if (first.action !== second.action) return undefined;
  const { place = 0, target = 0, factor = 1 } = second;
  const both = (first.factor ?? 1) * factor;
  switch (first.action) {
    case "carry": return { ...first, target: target + ((first.target ?? 0) - place) / factor, factor: both };
    case "zoom": return { ...first, factor: both };
    case "depth": return second;
    default: return undefined;
  }
}

/**
 * @param {Move[]} line
 * @param {Move} move
 * @returns {Move[]}
 */
export function withMove(line, move) {
  const last = line.at(-1);
  const both = last && joined(last, move);
  return both ? [...line.slice(0, -1), both] : [...line, move].slice(0, longestLine);
}

/**
 * Only a carry can be foreseen, so the stretch ends at the first other move.
 * @param {Move[]} moves
 * @returns {Stretch}
 */
export function stretchOf(moves) {
  let { scale, shift } = unstretched;
  for (const { action, place = 0, target = 0, factor = 1 } of moves) {
    if (action !== "carry" || scale / factor > 1e3) break;
    scale /= factor;
    shift = target + (shift - place) / factor;
  }
  return { scale, shift };
}
