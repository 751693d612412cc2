// Draws a curve that the server has laid out, with uPlot.

import uPlot from "./third-party/uplot/uPlot.esm.js";

/** @import {Axis, Curve} from "./api.js" */

/**
 * @param {string} name
 * @returns {string} a colour of the current theme
 */
function colour(name) {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`);
}

export class Chart {
  /** @type {Curve | undefined} */
  #curve;
  /** @type {number | undefined} the place of the chosen tape */
  #chosen;
  #plot;

  /** @param {HTMLElement} frame */
  constructor(frame) {
    const edge = { stroke: () => colour("ink"), width: 1.25, paths: uPlot.paths.stepped?.({ align: 1 }), points: { show: false } };
    this.#plot = new uPlot({
      width: frame.clientWidth,
      height: frame.clientHeight,
      padding: [8, 24, 0, 0],
      legend: { show: false },
      cursor: { show: false },
      scales: { x: { time: false }, y: { range: [0, 1] } },
      series: [{}, edge, edge],
      bands: [{ series: [1, 2], fill: () => colour("ink") }],
      axes: [
        { ...this.#axis(() => this.#curve?.x_axis), size: 32 },
        { ...this.#axis(() => this.#curve?.y_axis), size: (_, labels) => 20 + 7 * Math.max(4, ...(labels ?? []).map((label) => label.length)) },
      ],
      hooks: { draw: [() => this.#drawMarks()] },
    }, [[], [], []], frame);
    new ResizeObserver(() => {
      if (frame.clientWidth > 0) this.#plot.setSize({ width: frame.clientWidth, height: frame.clientHeight });
    }).observe(frame);
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => this.#plot.redraw());
  }

  /** @returns {HTMLElement} the area inside the axes */
  get area() {
    return this.#plot.over;
  }

  /**
   * @param {Curve} curve
   * @param {number} [chosen]
   * @returns {void}
   */
  show(curve, chosen) {
    this.#curve = curve;
    this.#chosen = chosen;
    const columns = [...curve.columns, { ...curve.columns[curve.columns.length - 1], left: 1 }];
    this.#plot.setData([columns.map((c) => c.left), columns.map((c) => c.top), columns.map((c) => c.bottom)], false);
    this.preview(0, 1);
  }

  /**
   * Stretches the curve in hand until the exact one arrives.
   * @param {number} min
   * @param {number} max
   * @returns {void}
   */
  preview(min, max) {
    this.#plot.setScale("x", { min, max });
  }

  /**
   * @param {() => Axis | undefined} source
   * @returns {uPlot.Axis}
   */
  #axis(source) {
    /** @type {(min: number, max: number) => {at: number, label: string}[]} */
    const ticks = (min, max) => (source()?.ticks ?? []).filter(({ at }) => min <= at && at <= max);
    return {
      font: "13px system-ui, sans-serif",
      stroke: () => colour("muted"),
      grid: { stroke: () => colour("line"), width: 1 },
      ticks: { show: false },
      splits: (_plot, _index, min, max) => ticks(min, max).map((tick) => tick.at),
      values: (_plot, places) => places.map((place) => ticks(place, place)[0]?.label ?? ""),
    };
  }

  /** @returns {void} */
  #drawMarks() {
    if (!this.#curve) return;
    const { ctx, bbox } = this.#plot;
    const scale = uPlot.pxRatio;
    const zero = this.#plot.valToPos(this.#curve.zero, "y", true);
    /** @type {(place: number) => number} */
    const across = (place) => this.#plot.valToPos(place, "x", true);
    ctx.save();
    ctx.beginPath();
    ctx.rect(bbox.left - 5 * scale, bbox.top, bbox.width + 10 * scale, bbox.height);
    ctx.clip();
    ctx.fillStyle = colour("muted");
    ctx.fillRect(bbox.left, zero - scale / 2, bbox.width, scale);
    ctx.fillStyle = colour("accent");
    if (this.#chosen !== undefined) ctx.fillRect(across(this.#chosen) - scale / 2, bbox.top, scale, bbox.height);
    ctx.strokeStyle = colour("card");
    ctx.lineWidth = scale;
    for (const { at } of this.#curve.marks) {
      ctx.beginPath();
      ctx.arc(across(at), zero, 4.5 * scale, 0, 2 * Math.PI);
      ctx.fill();
      ctx.stroke();
    }
    ctx.restore();
  }
}
