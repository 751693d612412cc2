// Draws a curve that the server has laid out, as SVG. Every drawing starts from nothing and
// places the curve, the dots and the ticks by one scale, so that they cannot disagree.

/**
 * @import {Axis, Curve} from "./api.js"
 * @typedef {object} Picture
 * @property {Curve} curve
 * @property {number} [chosen] the place of the chosen tape
 * @property {[number, number]} shown the places at the left and right edges: 0 and 1, except in a preview
 * @typedef {{x: number, y: number, width: number, height: number}} Box
 * @typedef {{box: Box, across: (place: number) => number, down: (place: number) => number}} Scale
 */

/** Room around the curve, and for one character of a tick, in pixels. */
const room = { top: 8, right: 28, bottom: 28, gap: 8, character: 8 };

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {...(Node | string)} children
 * @returns {SVGElement}
 */
function shape(tag, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

/**
 * @param {HTMLElement} frame
 * @param {Picture} picture
 * @returns {Scale} which turns places into pixels from the corner of its box
 */
function scaleOf(frame, { curve, shown: [left, right] }) {
  const longest = Math.max(4, ...(curve.y_axis.ticks ?? []).map(({ label }) => label.length));
  const x = room.gap + room.character * longest;
  const width = Math.max(frame.clientWidth - x - room.right, 0);
  const height = Math.max(frame.clientHeight - room.top - room.bottom, 0);
  /** @type {(pixels: number) => number} */
  const rounded = (pixels) => Math.round(100 * pixels) / 100;
  return {
    box: { x, y: room.top, width, height },
    across: (place) => rounded(width * (place - left) / (right - left)),
    down: (place) => rounded(height * (1 - place)),
  };
}

/**
 * @param {Axis} axis
 * @param {Scale} scale
 * @returns {SVGElement}
 */
function xAxis({ label, ticks }, { box, across }) {
  const placed = (ticks ?? []).map((tick) => ({ text: tick.label, x: across(tick.at) }));
  const shapes = placed.filter(({ x }) => 0 <= x && x <= box.width).flatMap(({ text, x }) => [
    shape("line", { x1: x, x2: x, y2: box.height }),
    shape("text", { x, y: box.height + 2 * room.gap }, text),
  ]);
  return shape("g", { class: "x axis", role: "group", "aria-label": label }, ...shapes);
}

/**
 * @param {Axis} axis
 * @param {Scale} scale
 * @returns {SVGElement}
 */
function yAxis({ label, ticks }, { box, down }) {
  const shapes = [...ticks ?? []].sort((a, b) => a.at - b.at).flatMap((tick) => [
    shape("line", { x2: box.width, y1: down(tick.at), y2: down(tick.at) }),
    shape("text", { x: -room.gap, y: down(tick.at) }, tick.label),
  ]);
  return shape("g", { class: "y axis", role: "group", "aria-label": label }, ...shapes);
}

/**
 * @param {Curve["columns"]} columns
 * @param {Scale} scale
 * @returns {SVGElement} an outline that runs along the tops, and back along the bottoms
 */
function band(columns, { across, down }) {
  const tops = columns.map(({ top }, i) => `V${down(top)}H${across(columns[i + 1]?.left ?? 1)}`);
  const bottoms = columns.map(({ bottom, left }) => `V${down(bottom)}H${across(left)}`).reverse();
  const start = `M${across(0)} ${down(columns[0].top)}`;
  return shape("path", { class: "band", d: [start, ...tops, ...bottoms, "Z"].join("") });
}

/**
 * @param {Picture} picture
 * @param {Scale} scale
 * @returns {SVGElement[]}
 */
function shapesOf({ curve, chosen }, scale) {
  const { box: { width, height }, across, down } = scale;
  const zero = down(curve.zero);
  const clipped = shape("svg", { width, height, "aria-hidden": "true" },
    shape("line", { class: "zero", x2: width, y1: zero, y2: zero }),
    band(curve.columns, scale));
  if (chosen !== undefined) {
    clipped.append(shape("line", { class: "chosen", x1: across(chosen), x2: across(chosen), y2: height }));
  }
  const dots = curve.marks.map(({ at }) => across(at))
    .filter((x) => 0 <= x && x <= width)
    .map((x) => shape("circle", { class: "dot", cx: x, cy: zero, r: 4.5 }));
  return [xAxis(curve.x_axis, scale), yAxis(curve.y_axis, scale), clipped, ...dots];
}

export class Chart {
  /** What lies inside the axes. It outlasts every drawing, since a gesture holds on to it. */
  area = shape("rect", { class: "area" });
  #drawing = shape("g", {});
  #frame;
  /** @type {Picture | undefined} */
  #picture;

  /** @param {HTMLElement} frame */
  constructor(frame) {
    this.#frame = frame;
    frame.append(shape("svg", { width: "100%", height: "100%" }, this.#drawing, this.area));
    new ResizeObserver(() => this.draw(this.#picture)).observe(frame);
  }

  /**
   * @param {Picture} [picture] without one, the chart is empty
   * @returns {void}
   */
  draw(picture) {
    this.#picture = picture;
    this.#drawing.replaceChildren();
    if (!picture) return;
    const scale = scaleOf(this.#frame, picture);
    for (const [name, value] of Object.entries(scale.box)) this.area.setAttribute(name, String(value));
    this.#drawing.setAttribute("transform", `translate(${scale.box.x} ${scale.box.y})`);
    this.#drawing.append(...shapesOf(picture, scale));
  }
}
