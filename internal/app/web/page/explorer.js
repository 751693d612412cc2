// Moves through the curve. The route "picture" does the arithmetic: it takes a view and a move, and gives the next.

import { figureFile } from "./chart.js";
import { enable, find, onClick, part, save } from "./dom.js";
import * as figure from "./figure.js";
import { listen } from "./gestures.js";
import { stretchOf, withMove } from "./moves.js";
import * as state from "./state.js";
import { Task } from "./task.js";

/** @import {Move, Picture, Story, View} from "./types.js" */

const task = new Task("curve-status", "Drawing…");
const depth = find("depth", HTMLInputElement);
const tape = find("tape", HTMLInputElement);

/** @type {Story | undefined} without which there is nothing to draw */
let story;
/** @type {Picture | undefined} */
let drawn;
/** The view and the columns that are drawn, or asked for. */
let wanted = "";
/** @type {Move | undefined} */
let underWay;
/** @type {Move[]} */
let waiting = [];
/** A finger or a button is down, so a drag is not over. */
let held = false;

/**
 * @param {View} view
 * @param {number} columns
 * @returns {string}
 */
function keyOf({ from, to, at, scale = "" }, columns) {
  return JSON.stringify([from, to, at, scale, columns]);
}

/** @returns {void} */
function dropMoves() {
  task.clear();
  underWay = undefined;
  waiting = [];
}

/** @returns {void} */
export function stop() {
  dropMoves();
  paint();
  story = undefined;
}

/**
 * Takes the controls away, for a curve that can only be seen whole.
 * @returns {void}
 */
export function fix() {
  part("curve").classList.add("fixed");
}

/** @returns {void} */
export function clear() {
  part("curve").classList.remove("fixed");
  drawn = undefined;
  wanted = tape.value = "";
  depth.valueAsNumber = 0;
  figure.clear();
  paint();
}

/**
 * Draws the URL's view.
 * @param {Story} told
 * @returns {void}
 */
export function render(told) {
  story = told;
  const key = keyOf(state.view(), figure.columns());
  const isLinear = state.view().scale === "linear";
  part("linear").ariaPressed = String(isLinear);
  part("log").ariaPressed = String(!isLinear);
  if (key !== wanted) {
    wanted = key;
    dropMoves();
    send({ action: "" });
  }
  paint();
}

/**
 * Stretches the picture in hand by the moves that are still to be answered.
 * @returns {void}
 */
function paint() {
  const moves = underWay ? [underWay, ...waiting] : waiting;
  part("curve").classList.toggle("moving", moves.length > 0);
  enable("save-figure", drawn !== undefined);
  if (drawn) figure.redraw(drawn, stretchOf(moves));
}

/**
 * @param {Move} move
 * @returns {void}
 */
function send(move) {
  const columns = figure.columns();
  const texts = Object.fromEntries(Object.entries(move).map(([key, value]) => [key, String(value)]));
  underWay = move;
  tape.ariaInvalid = "false";
  const query = { ...state.problem(), ...state.view(), columns: String(columns), ...texts };
  task.run("picture", query, (picture) => arrive(picture, move, columns), () => make(move));
}

/**
 * @param {Picture} picture
 * @param {Move} move that led to it
 * @param {number} columns
 * @returns {void}
 */
function arrive(picture, { action }, columns) {
  drawn = picture;
  underWay = undefined;
  figure.describe(picture);
  const slides = action === "depth" || waiting.some((move) => move.action === "depth");
  if (!slides) depth.valueAsNumber = Math.round(1000 * picture.depth);
  depth.ariaValueText = picture.range;
  if (action !== "") {
    const view = { ...picture.view, scale: picture.view.scale ?? (picture.view.from ? "" : "log") };
    wanted = keyOf(view, columns);
    state.change(view, ["carry", "zoom", "depth"].includes(action) ? action : "");
  }
  proceed();
  if (action === "goto" || action === "single") figure.revealTable();
}

task.onFailure = ({ message }) => {
  const action = underWay?.action;
  underWay = undefined;
  waiting = [];
  if (action === "") { // what is on the screen is not the URL's view
    drawn = undefined;
    figure.clear();
  }
  tape.ariaInvalid = String(action === "goto" && tape.value !== "");
  paint();
  return action === "" ? `This is not drawn: ${message}` : message;
};

/**
 * Sends the next move, when the last has been answered.
 * @returns {void}
 */
function proceed() {
  if (!underWay && !held && waiting.length > 0) send(waiting.splice(0, 1)[0]);
  paint();
}

/**
 * @param {Move} move
 * @returns {void}
 */
function make(move) {
  if (!story) return;
  waiting = withMove(waiting, move);
  proceed();
}

/**
 * Shows the single tapes around one.
 * @param {string} text a number, or the name of an answer
 * @returns {void}
 */
export function visit(text) {
  make({ action: "goto", tape: text });
}

/** @returns {void} */
function showWhole() {
  wanted = "";
  // Without a picture, the chosen tape may be what is refused.
  state.change({ from: "", to: "", at: drawn ? state.view().at : "", scale: "log" });
  if (story) render(story);
}

/** @returns {number} how near a dot a zoom or a tap must be to take hold of it, unless tapes are single */
function reach() {
  const pixels = 12;
  return drawn && !drawn.tapes?.length ? pixels / figure.area(drawn).width : 0;
}

/** @type {{button?: string, keys: string[], act: () => void}[]} */
const commands = [
  { button: "next", keys: ["n", "N"], act: () => make({ action: "next" }) },
  { button: "previous", keys: ["p", "P"], act: () => make({ action: "previous" }) },
  { button: "zoom-in", keys: ["+", "="], act: () => make({ action: "zoom", factor: 1 / 4 }) },
  { button: "zoom-out", keys: ["-"], act: () => make({ action: "zoom", factor: 4 }) },
  { button: "closest", keys: ["t", "T"], act: () => make({ action: "single" }) },
  { button: "whole", keys: ["Home"], act: showWhole },
  { button: "linear", keys: [], act: () => state.change({ ...state.view(), scale: "linear" }) },
  { button: "log", keys: [], act: () => state.change({ ...state.view(), scale: "log" }) },
  { keys: ["ArrowLeft"], act: () => make({ action: "carry", place: 0.4, target: 0.6 }) },
  { keys: ["ArrowRight"], act: () => make({ action: "carry", place: 0.6, target: 0.4 }) },
];
for (const { button, act } of commands) {
  if (button) onClick(button, act);
}
part("chart").addEventListener("keydown", (event) => {
  const command = commands.find(({ keys }) => keys.includes(event.key));
  if (!command || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  command.act();
});
depth.addEventListener("input", () => make({ action: "depth", depth: depth.valueAsNumber / 1000 }));
part("go").addEventListener("submit", (event) => {
  event.preventDefault();
  if (tape.value.trim() !== "") visit(tape.value.trim());
});
onClick("save-figure", () => {
  if (!drawn || !story) return;
  save({ name: `${story.file_stem}_curve.svg`, text: figureFile(drawn, story.title) }, "image/svg+xml");
});

part("plot").addEventListener("pointerleave", figure.unpoint);
listen(part("plot"), {
  placeOf(clientX) {
    const { left, width } = drawn ? figure.area(drawn) : { left: 0, width: 1 };
    return (clientX - left) / width;
  },
  carry: (place, target, factor) => drawn && make({ action: "carry", place, target, factor, reach: reach() }),
  tap: (place) => drawn && place >= 0 && place <= 1 && make({ action: "choose", place, reach: reach() }),
  point: (place) => drawn && !underWay && figure.point(drawn, place, reach()),
  hold(down) {
    held = down;
    if (!down) proceed();
  },
});
