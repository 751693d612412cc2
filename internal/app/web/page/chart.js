// Draws a picture as SVG. Its colours are those of a saved figure; curve.css replaces them on the page.

/** @import {Picture} from "./types.js" */

/**
 * @typedef {{scale: number, shift: number}} Stretch moves each place to scale × place + shift
 * @typedef {{width: number, height: number, em: number}} Size in pixels
 * @typedef {{left: number, top: number, width: number, height: number}} Area that the curve fills
 */

/** @type {Stretch} */
export const unstretched = { scale: 1, shift: 0 };

const colours = { ink: "#22201c", soft: "#5f5a50", grid: "#e6e2d8", band: "#1d4e89", dot: "#d9480f", paper: "#fff" };

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {...(Node | string)} children
 * @returns {SVGElement}
 */
function shape(tag, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) {
    element.setAttribute(name, typeof value === "number" ? String(Number(value.toFixed(2))) : value);
  }
  element.append(...children);
  return element;
}

/**
 * @param {string} label
 * @param {number} em
 * @returns {number} at least its width
 */
function widthOf(label, em) {
  return 0.62 * em * label.length;
}

/**
 * @param {Picture} picture
 * @param {Size} size
 * @returns {Area}
 */
export function areaOf(picture, { width, height, em }) {
  const labels = (picture.y_axis.ticks ?? []).map(({ label }) => widthOf(label, em));
  const left = Math.ceil(Math.max(3 * em, ...labels) + em / 2);
  return { left, top: em / 2, width: width - left - em, height: height - 2.2 * em };
}

/**
 * Leaves out the ticks whose labels would touch the one before.
 * @template {{pixel: number, extent: number}} T
 * @param {T[]} ticks
 * @returns {T[]}
 */
function spaced(ticks) {
  /** @type {T[]} */
  const kept = [];
  for (const tick of ticks) {
    const isClear = kept.every(({ pixel, extent }) => Math.abs(tick.pixel - pixel) > (tick.extent + extent) / 2);
    if (isClear) kept.push(tick);
  }
  return kept;
}

/** Turns a picture's places into pixels. A stretch moves the ticks with the curve, so each stays true. */
class Drawing {
  /**
   * @param {Picture} picture
   * @param {Size} size
   * @param {Stretch} stretch
   */
  constructor(picture, size, stretch) {
    this.picture = picture;
    this.size = size;
    this.stretch = stretch;
    this.area = areaOf(picture, size);
  }

  /** @type {(place: number) => number} */
  x = (place) => this.area.left + this.area.width * (this.stretch.scale * place + this.stretch.shift);

  /** @type {(place: number) => number} */
  y = (place) => this.area.top + this.area.height * (1 - place);

  /** @type {(place: number) => boolean} */
  isInSight = (place) => Math.abs(this.x(place) - this.area.left - this.area.width / 2) <= this.area.width / 2 + 0.5;

  /** @returns {SVGElement} */
  xAxis() {
    const { area: { top, height }, size: { em, width } } = this;
    const ticks = (this.picture.x_axis.ticks ?? []).filter(({ at }) => this.isInSight(at))
      .map(({ at, label }) => ({ label, pixel: this.x(at), extent: widthOf(label, em) + em / 2 }))
      .filter(({ pixel, extent }) => pixel + (extent - em) / 2 <= width);
    return shape("g", { class: "x", "text-anchor": "middle" }, ...spaced(ticks).flatMap(({ label, pixel: x }) => [
      shape("line", { class: "grid", x1: x, x2: x, y1: top, y2: top + height + em / 4, stroke: colours.grid }),
      shape("text", { x, y: top + height + 1.35 * em }, label),
    ]));
  }

  /** @returns {SVGElement} */
  yAxis() {
    const { area: { left, width }, size: { em } } = this;
    const ticks = (this.picture.y_axis.ticks ?? []).map(({ at, label }) => ({ label, pixel: this.y(at), extent: em }));
    const zeroFirst = [...ticks.filter(({ label }) => label === "0"), ...ticks];
    const kept = spaced(zeroFirst).sort((a, b) => b.pixel - a.pixel);
    return shape("g", { class: "y", "text-anchor": "end" }, ...kept.flatMap(({ label, pixel: y }) => [
      shape("line", { class: "grid", x1: left - em / 4, x2: left + width, y1: y, y2: y, stroke: colours.grid }),
      shape("text", { x: left - em / 2, y: y + 0.35 * em }, label),
    ]));
  }

  /** @returns {SVGElement} the outline of every column's range */
  band() {
    const { left, top, width, height } = this.area;
    /** @type {(place: number, level: number) => string} */
    const point = (place, level) => `${this.x(place).toFixed(2)},${this.y(level).toFixed(2)}`;
    const { columns } = this.picture;
    const tops = columns.flatMap((column) => [point(column.left, column.top), point(column.right, column.top)]);
    const bottoms = columns.flatMap(({ left, right, bottom }) => [point(left, bottom), point(right, bottom)]);
    const outline = shape("polygon", {
      class: "band", points: [...tops, ...bottoms.reverse()].join(" "), fill: colours.band, stroke: colours.band,
      "stroke-width": this.size.em / 8, "stroke-linejoin": "round",
    });
    return shape("svg", { x: left, y: top, width, height, viewBox: `${left} ${top} ${width} ${height}` }, outline);
  }

  /** @returns {SVGElement[]} the zero line, and what each side of it means */
  zero() {
    const { area: { left, top, width, height }, size: { em }, picture: { zero } } = this;
    if (zero < 0 || zero > 1) return [];
    const y = this.y(zero);
    const bottom = top + height;
    return [
      shape("rect", { class: "short", x: left, y: top, width, height: y - top, fill: colours.dot, opacity: "0.06" }),
      shape("line", { class: "zero", x1: left, x2: left + width, y1: y, y2: y, stroke: colours.ink }),
      ...(y - top > 1.6 * em ? this.aside("running short", top + 1.2 * em) : []),
      ...(bottom - y > 1.6 * em ? this.aside("stickers left over", bottom - em / 2) : []),
    ];
  }

  /**
   * @param {string} words
   * @param {number} y of their baseline
   * @returns {SVGElement[]} the words at the left or else the right, unless the curve is in the way at both
   */
  aside(words, y) {
    const { area: { left, width }, size: { em } } = this;
    const extent = 0.85 * widthOf(words, em);
    const inTheirLine = this.picture.columns
      .filter(({ top, bottom }) => this.y(top) < y + em / 3 && this.y(bottom) > y - em);
    const x = [left + em / 2, left + width - extent - em / 2].find((start) =>
      inTheirLine.every((column) => this.x(column.right) < start || this.x(column.left) > start + extent));
    return x ? [shape("text", { class: "side", x, y, fill: colours.soft, "font-style": "italic" }, words)] : [];
  }

  /** @returns {SVGElement[]} the solutions, and the chosen tape */
  marks() {
    const { area: { top, height }, size: { em }, picture: { marks, zero, chosen } } = this;
    const dot = { class: "dot", cy: this.y(zero), r: em / 3, fill: colours.dot, stroke: colours.paper };
    const dots = (marks ?? []).filter(({ at }) => this.isInSight(at))
      .map(({ at }) => shape("circle", { ...dot, cx: this.x(at) }));
    if (!chosen || !this.isInSight(chosen.at)) return dots;
    const x = this.x(chosen.at);
    const pen = { class: "choice", stroke: colours.dot, "stroke-width": em / 8, fill: "none" };
    const line = shape("line", { ...pen, x1: x, x2: x, y1: top, y2: top + height, "stroke-dasharray": "5 4" });
    const ring = chosen.solution ? [shape("circle", { ...pen, cx: x, cy: dot.cy, r: 0.6 * em })] : [];
    return [line, ...dots, ...ring];
  }
}

/**
 * @param {Picture} picture
 * @param {Size} size
 * @param {Stretch} stretch
 * @returns {SVGElement}
 */
export function draw(picture, size, stretch) {
  const drawing = new Drawing(picture, size, stretch);
  const { left: x, top: y, width, height } = drawing.area;
  const frame = shape("rect", { class: "area", x, y, width, height, fill: "none", stroke: colours.grid });
  return shape("svg", { width: size.width, height: size.height, "font-size": size.em, fill: colours.soft },
    drawing.yAxis(), drawing.xAxis(), frame, ...drawing.zero(), drawing.band(), ...drawing.marks());
}

/**
 * Splits an axis's label so that its variables can be italic.
 * @param {string} label
 * @returns {{text: string, italic: boolean}[]}
 */
export function typeset(label) {
  return label.split(/(?<!\p{L})([fgx])(?!\p{L})/u).map((text, i) => ({ text, italic: i % 2 === 1 }));
}

/**
 * @param {Picture} picture
 * @param {string} title
 * @returns {string} a file that stands alone
 */
export function figureFile(picture, title) {
  const [width, plotHeight, em, line] = [960, 420, 15, 24];
  /** @type {(text: string, y: number, anchor: string) => SVGElement} */
  const label = (text, y, anchor) => shape("text", { x: anchor === "start" ? em : width / 2, y, "text-anchor": anchor },
    ...typeset(text).map((piece) => shape("tspan", piece.italic ? { "font-style": "italic" } : {}, piece.text)));
  const { x_axis: across, y_axis: up, range, remark } = picture;
  const notes = [across.label, across.note ?? "", up.note ?? "", remark || "Dots mark solutions."].filter(Boolean);
  const height = (3.5 + notes.length) * line + plotHeight;
  const plot = draw(picture, { width, height: plotHeight, em }, unstretched);
  plot.setAttribute("y", String(3 * line));
  const page = { width, height, viewBox: `0 0 ${width} ${height}`, "font-family": "sans-serif", "font-size": em };
  return new XMLSerializer().serializeToString(shape("svg", { ...page, fill: colours.ink, "xml:space": "preserve" },
    shape("title", {}, title), shape("desc", {}, range), shape("rect", { width, height, fill: colours.paper }),
    shape("text", { x: width / 2, y: 1.3 * line, "text-anchor": "middle", "font-size": 1.3 * em }, title),
    label(up.label, 2.7 * line, "start"), plot,
    ...notes.map((text, i) => label(text, (3.7 + i) * line + plotHeight, "middle"))));
}
