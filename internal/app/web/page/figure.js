// Shows a curve: the chart, its captions, and the labels of single tapes.

import { Chart } from "./chart.js";
import { empty, make, part } from "./dom.js";
import { phrase, short } from "./numbers.js";
import { edgeOf, holds, placeOf } from "./view.js";

/**
 * @import {Axis, Curve, Tape} from "./api.js"
 * @import {View} from "./view.js"
 */

export const chart = new Chart(part("chart"));

/**
 * @param {Axis} axis
 * @returns {string}
 */
function caption({ label, note }) {
  return note ? `${label}, where ${note}` : label;
}

/**
 * @param {Tape} tape
 * @param {bigint | undefined} chosen
 * @returns {HTMLElement}
 */
function tapeRow({ x, label, excess }, chosen) {
  const row = make("tr", excess === "0" ? "solution" : "",
    make("td", "", x.length > 15 ? `…${x.slice(-6)}` : x),
    make("td", "", ...label.map(({ text, sticker }) => (sticker ? make("mark", "", text) : text))),
    make("td", "", short(excess)));
  row.classList.toggle("chosen", BigInt(x) === chosen);
  return row;
}

/**
 * @param {Curve} curve
 * @returns {View}
 */
export function viewOf(curve) {
  return { from: BigInt(curve.from), to: BigInt(curve.to) };
}

/**
 * Draws the part of a curve that lies in a view, and says which tapes those are.
 * @param {Curve} curve
 * @param {View} view
 * @param {bigint} [chosen]
 * @returns {void}
 */
export function draw(curve, view, chosen) {
  const whole = viewOf(curve);
  const marked = chosen && holds(view, chosen) ? chosen : undefined;
  chart.draw({
    curve,
    chosen: marked ? placeOf(whole, marked) : undefined,
    shown: [edgeOf(whole, view.from), edgeOf(whole, view.to + 1n)],
  });
  const line = marked ? ` The line marks tape ${phrase(marked)}.` : "";
  part("range").textContent = `Tapes ${phrase(view.from)} to ${phrase(view.to)}.${line}`;
}

/**
 * @param {Curve} curve
 * @param {bigint} [chosen]
 * @returns {void}
 */
export function render(curve, chosen) {
  part("x-label").textContent = caption(curve.x_axis);
  part("y-label").textContent = caption(curve.y_axis);
  part("tapes").hidden = curve.tapes.length === 0;
  part("tape-rows").replaceChildren(...curve.tapes.map((tape) => tapeRow(tape, chosen)));
  draw(curve, viewOf(curve), chosen);
}

/** @returns {void} */
export function clear() {
  chart.draw();
  empty("x-label", "y-label", "range", "tape-rows");
  part("tapes").hidden = true;
}
