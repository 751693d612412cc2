// Shows a curve: the chart, its captions, and the labels of single tapes.

import { Chart } from "./chart.js";
import { make, part } from "./dom.js";
import { phrase, short } from "./numbers.js";

/** @import {Axis, Curve, Tape} from "./api.js" */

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
 * @param {bigint} [chosen]
 * @param {number} [place] of the chosen tape
 * @returns {void}
 */
export function render(curve, chosen, place) {
  chart.show(curve, place);
  part("x-label").textContent = caption(curve.x_axis);
  part("y-label").textContent = caption(curve.y_axis);
  part("range").textContent = `Tapes ${phrase(curve.from)} to ${phrase(curve.to)}.${chosen ? ` The line marks tape ${phrase(chosen)}.` : ""}`;
  part("tapes").hidden = curve.tapes.length === 0;
  part("tape-rows").replaceChildren(...curve.tapes.map((tape) => tapeRow(tape, chosen)));
}
