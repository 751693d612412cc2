// Puts a picture on the page: the chart, its words, the readouts and the table of single tapes.

import { areaOf, draw, typeset } from "./chart.js";
import { empty, fill, make, part, show } from "./dom.js";

/**
 * @import {Area, Size, Stretch} from "./chart.js"
 * @import {Axis, Picture, Piece, Readout, Tape} from "./types.js"
 */

const plot = part("plot");
const pointed = part("pointed");
const cursor = make("div", "cursor");

/** The stickers in labels that must stay in one piece. An older browser leaves them unmarked. */
const highlight = "highlights" in CSS ? new Highlight() : undefined;
if (highlight) CSS.highlights.set("sticker", highlight);

/** @returns {Size} */
function size() {
  return { width: plot.clientWidth, height: plot.clientHeight, em: parseFloat(getComputedStyle(plot).fontSize) };
}

/** @returns {number} about one for each pixel, in steps, so that not every resize needs a new picture */
export function columns() {
  return Math.min(Math.max(50 * Math.round(plot.clientWidth / 50) - 50, 200), 1200);
}

/**
 * @param {Picture} picture
 * @returns {Area} in the window
 */
export function area(picture) {
  const { left, top } = plot.getBoundingClientRect();
  const within = areaOf(picture, size());
  return { ...within, left: left + within.left, top: top + within.top };
}

/** @returns {void} */
export function clear() {
  unpoint();
  plot.querySelector("svg")?.remove();
  empty("x-label", "y-label", "range", "notice", "chosen", "tape-rows");
  show(part("tapes"), false);
}

/**
 * @param {Picture} picture
 * @param {Stretch} stretch
 * @returns {void}
 */
export function redraw(picture, stretch) {
  if (plot.clientWidth === 0) return; // another question is in view
  unpoint();
  plot.querySelector("svg")?.remove();
  plot.prepend(draw(picture, size(), stretch));
}

/**
 * Stacks each row's cells if they do not fit side by side, since a number that is cut off reads as another.
 * @returns {void}
 */
function fitTable() {
  const tapes = part("tapes");
  tapes.classList.remove("stacked");
  tapes.classList.toggle("stacked", tapes.scrollWidth > tapes.clientWidth);
}

addEventListener("resize", fitTable);

/**
 * Writes all of a picture but its chart.
 * @param {Picture} picture
 * @returns {void}
 */
export function describe({ x_axis: across, y_axis: up, range, remark, notice, chosen, tapes }) {
  fill(part("x-label"), ...labelView(across));
  fill(part("y-label"), ...labelView(up));
  fill(part("range"), `${range} ${remark}`.trim());
  fill(part("notice"), notice);
  fill(part("chosen"), ...(chosen ? readoutView(chosen, chosen.solution ? "Solution" : "Tape") : []));
  highlight?.clear();
  fill(part("tape-rows"), ...(tapes ?? []).map(row));
  show(part("tapes"), (tapes ?? []).length > 0);
  fitTable();
  const rows = [...part("tape-rows").querySelectorAll("tr")];
  const rowsAbove = part("tapes").matches(".stacked") ? 1 : 2;
  const top = rows[Math.max(0, rows.findIndex((tr) => tr.matches(".chosen")) - rowsAbove)];
  if (top) part("tapes").scrollTop = top.offsetTop - rows[0].offsetTop;
}

/** @returns {void} */
export function revealTable() {
  for (const id of ["chart", "tapes"]) part(id).scrollIntoView({ block: "nearest", behavior: "instant" });
}

/**
 * @param {Axis} axis
 * @returns {(Node | string)[]}
 */
function labelView({ label, note }) {
  const whole = note ? `${label}, where ${note}` : label;
  return typeset(whole).map(({ text, italic }) => (italic ? make("i", "", text) : text));
}

/**
 * @param {Readout} readout
 * @param {string} name of its tape
 * @returns {HTMLElement[]}
 */
function readoutView({ tape, used, supplied, difference }, name) {
  return [[name, tape], ["Used", used], ["Supplied", supplied], ["Difference", difference]]
    .map(([term, value]) => make("div", "", make("dt", "", term), make("dd", "", value)));
}

/**
 * @param {string} text of a label, between stickers
 * @returns {string} without the middle of a long row of digits
 */
function abridged(text) {
  return text.replace(/(\d{6})[\d…]{10,}(\d{6})/, "$1…$2");
}

/**
 * Neighbouring tapes differ only at the end, so of a shortened number the table keeps just that.
 * @param {string} number
 * @returns {HTMLElement}
 */
function cell(number) {
  const end = number.replace(/^[\d,]+(…[\d,]+) \([\d,]+ digits\)$/, "$1");
  return Object.assign(make("td", "", end), end === number ? {} : { title: number });
}

/**
 * Marks the stickers. Other scripts than Latin join their letters, which an element between them would part.
 * @param {Piece[]} pieces
 * @returns {(Node | string)[]}
 */
function labelOf(pieces) {
  const whole = pieces.map(({ text }) => text).join("");
  if (/^[ -~…]*$/.test(whole)) {
    return pieces.map(({ text, sticker }) => (sticker ? make("mark", "", text) : abridged(text)));
  }
  const node = new Text(whole);
  let startOffset = 0;
  for (const { text, sticker } of pieces) {
    const endOffset = startOffset + text.length;
    if (sticker) highlight?.add(new StaticRange({ startContainer: node, startOffset, endContainer: node, endOffset }));
    startOffset = endOffset;
  }
  return [node];
}

/**
 * @param {Tape} tape
 * @returns {HTMLElement}
 */
function row({ tape, label, used, supplied, difference, solution, chosen }) {
  const kinds = [solution ? "solution" : "", chosen ? "chosen" : ""].join(" ").trim();
  return make("tr", kinds, cell(tape), make("td", "label", make("bdi", "", ...labelOf(label ?? []))),
    cell(used), cell(supplied), make("td", "", difference));
}

/**
 * Shows the account of the tape that a click would choose: a solution within reach, or else the first of its column.
 * @param {Picture} picture
 * @param {number} place
 * @param {number} reach
 * @returns {void}
 */
export function point(picture, place, reach) {
  const column = picture.columns.find(({ left, right }) => left <= place && place < right);
  if (!column) return unpoint();
  const near = (picture.marks ?? []).filter(({ at }) => reach > 0 && Math.abs(at - place) <= reach);
  const [dot] = near.sort((a, b) => Math.abs(a.at - place) - Math.abs(b.at - place));
  const readout = dot
    ? readoutView({ tape: dot.tape, used: "as many as supplied", supplied: "", difference: "0" }, "Solution")
    : readoutView(column, "Tape");
  fill(pointed, ...readout.filter((item) => item.lastChild?.textContent));

  const { left, top, width, height } = areaOf(picture, size());
  const x = left + width * (dot?.at ?? (column.left + column.right) / 2);
  Object.assign(cursor.style, { left: `${x}px`, top: `${top}px`, height: `${height}px` });
  plot.append(cursor);
  show(pointed, true);
  const beside = place < 0.5 ? x + 12 : x - 12 - pointed.offsetWidth;
  pointed.style.left = `${Math.max(0, Math.min(beside, plot.clientWidth - pointed.offsetWidth))}px`;
}

/** @returns {void} */
export function unpoint() {
  cursor.remove();
  show(pointed, false);
}
