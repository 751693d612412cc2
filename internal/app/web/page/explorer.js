// Moves through the curve: what the buttons, keys and gestures do to the view.

import { Channel, Refusal } from "./api.js";
import { empty, find, part, setBusy } from "./dom.js";
import * as figure from "./figure.js";
import { listen } from "./gestures.js";
import * as state from "./state.js";
import { around, closest, doubled, holds, log2, placeOf, tapeAt, within, zoomed } from "./view.js";

/**
 * @import {Answers, Curve} from "./api.js"
 * @import {State} from "./state.js"
 * @import {View} from "./view.js"
 */

const curves = new Channel();
const steps = new Channel();
const depth = find("depth", HTMLInputElement);

/** @type {Curve | undefined} what is on the screen; without it there is no view to move from */
let drawn;
/** @type {View} where the visitor is, which runs ahead of what is drawn */
let view = { from: 1n, to: closest };
/** @type {bigint | undefined} */
let chosen;
/** The last tape that can be reached. */
let end = closest;
let pending = 0;

/**
 * Drops the move that is under way.
 * @returns {void}
 */
function stop() {
  clearTimeout(pending);
  curves.cancel();
}

/** @returns {void} */
export function clear() {
  stop();
  steps.cancel();
  drawn = chosen = undefined;
  depth.valueAsNumber = 0;
  figure.clear();
  empty("curve-error");
  part("figure").hidden = part("tools").hidden = false;
  setBusy("figure", false);
}

/**
 * Sets how far a problem can be explored.
 * @param {Answers} answers
 * @returns {void}
 */
export function limitTo(answers) {
  const digits = Math.max(answers.last?.length ?? 0, answers.more_than?.length ?? 0);
  end = 10n ** BigInt(answers.words ? 66 : Math.min(Math.max(digits + 8, 120), 20000)) - 1n;
}

/** @returns {number} about one for each pixel, in steps, so that not every resize needs a new curve */
export function columns() {
  const width = Math.min(Math.max(part("problem").clientWidth, 200), 1200);
  return 50 * Math.round(width / 50) - 100;
}

/** @returns {Promise<void>} */
export async function load() {
  const { from, to, at } = state.current();
  stop();
  setBusy("figure", true);
  if (!drawn) part("range").textContent = "drawing…";
  const query = { ...state.problem(), from, to, at, columns: String(columns()), log: "true" };
  const curve = await curves.ask("curve", query);
  if (!curve) return;
  if (curve instanceof Refusal) {
    clear();
    part("curve-error").textContent = `This cannot be drawn: ${curve.message}.`;
    part("figure").hidden = true;
    part("tools").hidden = from === "" && to === "" && at === "";
    return;
  }
  empty("curve-error");
  part("figure").hidden = part("tools").hidden = false;
  setBusy("figure", false);
  drawn = curve;
  view = figure.viewOf(curve);
  chosen = curve.at ? BigInt(curve.at) : undefined;
  figure.render(curve, chosen);
  const halvings = log2(view.to - view.from + 1n) - log2(closest);
  if (document.activeElement !== depth) depth.valueAsNumber = 1000 * (1 - halvings / depthRange());
}

/** @returns {number} how many halvings lead from a wide view down to single tapes */
function depthRange() {
  return Math.max(log2(focus()) + 1 - log2(closest), 4);
}

/** @returns {bigint} the tape that the buttons zoom on: the chosen one, or else the solution nearest the middle */
function focus() {
  if (chosen && holds(view, chosen)) return chosen;
  return solutionNear(0.5, 0.5) ?? tapeAt(view, 0.5);
}

/**
 * @param {number} place
 * @param {number} distance
 * @returns {bigint | undefined}
 */
function solutionNear(place, distance) {
  const tapes = (drawn?.marks ?? []).map(({ x }) => BigInt(x));
  const away = tapes.map((tape) => Math.abs(placeOf(view, tape) - place));
  const least = Math.min(...away);
  return least <= distance ? tapes[away.indexOf(least)] : undefined;
}

/**
 * Stretches the curve in hand until the exact one arrives, unless that would show next to nothing.
 * @returns {void}
 */
function preview() {
  if (!drawn || drawn.tapes.length > 0 || view.to - view.from <= 200n) return;
  const whole = figure.viewOf(drawn);
  const width = placeOf(whole, view.to) - placeOf(whole, view.from);
  if (1e-3 < width && width < 1e3) figure.draw(drawn, view, chosen);
}

/**
 * Puts a view in the URL, and draws it even if it was there already.
 * @param {State} changes
 * @param {string} [kind] of a continuous action
 * @returns {void}
 */
function commit(changes, kind) {
  const changed = state.change(changes, kind);
  if (!changed) load();
}

/**
 * Moves at once on the screen, and a moment later in the URL, which fetches the exact curve.
 * @param {View} next
 * @param {string} [kind] of a continuous action
 * @returns {void}
 */
function go(next, kind) {
  stop();
  view = within(next, end);
  setBusy("figure", true);
  preview();
  const changes = { from: String(view.from), to: String(view.to), at: String(chosen ?? "") };
  if (kind) pending = setTimeout(() => commit(changes, kind), 40);
  else commit(changes);
}

/** @returns {void} */
function showWhole() {
  // Without a curve, the chosen tape may be what the server refuses.
  commit(drawn ? { from: "", to: "" } : { from: "", to: "", at: "" });
}

/** @returns {number} how near a solution's dot a zoom or a tap must be to take hold of it */
function reach() {
  const pixels = 12;
  return pixels / figure.chart.area.getBoundingClientRect().width;
}

/**
 * @param {number} from
 * @param {number} to
 * @param {number} factor
 * @returns {void}
 */
function move(from, to, factor) {
  if (!drawn) return;
  const near = reach();
  const holdsChosen = chosen && Math.abs(placeOf(view, chosen) - from) < near;
  const held = factor < 1 ? (holdsChosen ? chosen : solutionNear(from, near)) : undefined;
  if (factor === 1 && view.to - view.from < 1000n) return slide((from - to) * Number(view.to - view.from + 1n));
  chosen = held ?? chosen;
  go(zoomed(view, held ?? tapeAt(view, from), to, factor), "gesture");
}

let remainder = 0;

/**
 * Pans a narrow view, where a small drag is less than a tape and must add up.
 * @param {number} tapes
 * @returns {void}
 */
function slide(tapes) {
  const whole = Math.trunc(remainder + tapes);
  remainder += tapes - whole;
  if (whole !== 0) go(around(view.from + BigInt(whole), 0, view.to - view.from + 1n), "gesture");
}

/**
 * @param {number} factor
 * @returns {void}
 */
function zoom(factor) {
  if (!drawn) return;
  chosen = focus();
  go(zoomed(view, chosen, 0.5, factor), "zoom");
}

/**
 * Shows single tapes around one.
 * @param {string | bigint} tape
 * @returns {void}
 */
export function visit(tape) {
  chosen = BigInt(tape);
  go(around(chosen, 0.25, closest));
  part("curve-title").scrollIntoView({ behavior: "smooth" });
}

/**
 * Goes to the next or the previous solution, at the same zoom.
 * @param {boolean} forwards
 * @returns {Promise<void>}
 */
async function step(forwards) {
  if (!drawn) return;
  const inView = chosen && holds(view, chosen) ? chosen : undefined;
  const found = forwards
    ? await steps.ask("solutions", { ...state.problem(), from: String(inView ? inView + 1n : view.from), limit: "1" })
    : await steps.ask("previous", { ...state.problem(), to: String(inView ? inView - 1n : view.to) });
  if (!found) return;
  const tape = found instanceof Refusal ? null : "values" in found ? found.values[0] : found.value;
  if (!tape) {
    const none = `There is no ${forwards ? "later" : "earlier"} solution.`;
    part("range").textContent = found instanceof Refusal ? found.message : none;
    return;
  }
  chosen = BigInt(tape);
  go(holds(view, chosen) ? view : zoomed(view, chosen, 0.5, 1));
}

/** @type {{button?: string, keys: string[], act: () => unknown}[]} */
const commands = [
  { button: "next", keys: ["n", "N"], act: () => step(true) },
  { button: "previous", keys: ["p", "P"], act: () => step(false) },
  { button: "zoom-in", keys: ["+", "=", "ArrowUp"], act: () => zoom(1 / 4) },
  { button: "zoom-out", keys: ["-", "ArrowDown"], act: () => zoom(4) },
  { button: "closest", keys: ["t", "T", "End"], act: () => drawn && visit(focus()) },
  { button: "whole", keys: ["Home"], act: showWhole },
  { keys: ["ArrowLeft"], act: () => move(0.4, 0.6, 1) },
  { keys: ["ArrowRight"], act: () => move(0.6, 0.4, 1) },
];
for (const { button, act } of commands) {
  if (button) part(button).addEventListener("click", act);
}
part("chart").addEventListener("keydown", (event) => {
  const command = commands.find(({ keys }) => keys.includes(event.key));
  if (!command || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  command.act();
});
depth.addEventListener("input", () => {
  if (!drawn) return;
  chosen = focus();
  go(around(chosen, 0.5, doubled(closest, depthRange() * (1 - depth.valueAsNumber / 1000))), "depth");
});
listen(figure.chart.area, {
  move,
  tap(place) {
    if (!drawn) return;
    chosen = solutionNear(place, reach()) ?? tapeAt(view, place);
    go(view, "gesture");
  },
});
