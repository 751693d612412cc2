// Moves through the curve: what the buttons, keys and gestures do to the view.

import { Channel, Refusal } from "./api.js";
import { find, part } from "./dom.js";
import * as figure from "./figure.js";
import { listen } from "./gestures.js";
import * as state from "./state.js";
import { around, closest, doubled, log2, placeOf, tapeAt, within, zoomed } from "./view.js";

/**
 * @import {Answers, Curve} from "./api.js"
 * @import {View} from "./view.js"
 */

const curves = new Channel();
const steps = new Channel();
const depth = find("depth", HTMLInputElement);

/** How near a solution's dot a zoom or a tap must be to take hold of it, in pixels. */
const reach = 12;

/** @type {{curve: Curve, view: View} | undefined} what is on the screen */
let drawn;
/** @type {View} where the visitor is, which runs ahead of what is drawn */
let view = { from: 1n, to: closest };
/** @type {bigint | undefined} */
let chosen;
/** The last tape that can be reached. */
let end = closest;
let pending = 0;

/**
 * Starts on a new problem.
 * @param {Answers} answers
 * @returns {void}
 */
export function reset(answers) {
  const digits = Math.max(answers.last?.length ?? 0, answers.more_than?.length ?? 0);
  end = 10n ** BigInt(answers.words ? 66 : Math.min(Math.max(digits + 8, 120), 20000)) - 1n;
  drawn = undefined;
  steps.cancel();
}

/** @returns {Promise<void>} */
export async function load() {
  const { from, to, at } = state.current();
  const columns = Math.min(Math.max(part("curve-title").closest("section")?.clientWidth ?? 0, 200), 1200) - 100;
  const curve = await curves.ask("curve", { ...state.problem(), from, to, at, columns: String(columns), log: "true" });
  if (!curve) return;
  const refused = curve instanceof Refusal;
  part("curve-error").textContent = refused ? `This cannot be drawn: ${curve.message}.` : "";
  part("figure").hidden = refused && !drawn;
  part("tools").hidden = refused && !drawn && from === "" && to === "";
  if (refused) return;
  drawn = { curve, view: { from: BigInt(curve.from), to: BigInt(curve.to) } };
  chosen = curve.at ? BigInt(curve.at) : undefined;
  figure.render(curve, chosen, chosen && placeOf(drawn.view, chosen) || undefined);
  if (pending) return preview();
  view = drawn.view;
  if (document.activeElement !== depth) depth.valueAsNumber = 1000 * (1 - (log2(view.to - view.from + 1n) - log2(closest)) / depthRange());
}

/** @returns {number} how many halvings lead from a wide view down to single tapes */
function depthRange() {
  return Math.max(log2(focus()) + 1 - log2(closest), 4);
}

/** @returns {bigint} the tape that the buttons zoom on: the chosen one, or else the solution nearest the middle */
function focus() {
  if (chosen && view.from <= chosen && chosen <= view.to) return chosen;
  return solutionNear(0.5, 0.5) ?? tapeAt(view, 0.5);
}

/**
 * @param {number} place
 * @param {number} distance
 * @returns {bigint | undefined}
 */
function solutionNear(place, distance) {
  const tapes = (drawn?.curve.marks ?? []).map(({ x }) => BigInt(x));
  const away = tapes.map((tape) => Math.abs(placeOf(view, tape) - place));
  const least = Math.min(...away);
  return least <= distance ? tapes[away.indexOf(least)] : undefined;
}

/** @returns {void} */
function preview() {
  const [min, max] = [view.from, view.to].map((tape) => placeOf(drawn?.view ?? view, tape));
  if (max - min > 1e-3 && max - min < 1e3 && view.to - view.from > 200n) figure.chart.preview(min, max);
}

/**
 * Moves at once on the screen, and a moment later in the URL, which fetches the exact curve.
 * @param {View} next
 * @param {string} [kind] of a continuous action
 * @returns {void}
 */
function go(next, kind) {
  view = within(next, end);
  preview();
  curves.cancel();
  const commit = () => {
    pending = 0;
    const changes = { from: String(view.from), to: String(view.to), at: String(chosen ?? "") };
    if (!state.change(changes, kind)) load();
  };
  clearTimeout(pending);
  if (kind) pending = setTimeout(commit, 40);
  else commit();
}

/**
 * @param {number} from
 * @param {number} to
 * @param {number} factor
 * @returns {void}
 */
function move(from, to, factor) {
  const near = reach / figure.chart.area.clientWidth;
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
  const inView = chosen && view.from <= chosen && chosen <= view.to ? chosen : undefined;
  const found = forwards
    ? await steps.ask("solutions", { ...state.problem(), from: String(inView ? inView + 1n : view.from), limit: "1" })
    : await steps.ask("previous", { ...state.problem(), to: String(inView ? inView - 1n : view.to) });
  if (!found) return;
  const tape = found instanceof Refusal ? null : "values" in found ? found.values[0] : found.value;
  if (!tape) {
    part("range").textContent = found instanceof Refusal ? found.message : `There is no ${forwards ? "later" : "earlier"} solution.`;
    return;
  }
  chosen = BigInt(tape);
  go(view.from <= chosen && chosen <= view.to ? view : zoomed(view, chosen, 0.5, 1));
}

/** @type {{button?: string, keys: string[], act: () => unknown}[]} */
const commands = [
  { button: "next", keys: ["n", "N"], act: () => step(true) },
  { button: "previous", keys: ["p", "P"], act: () => step(false) },
  { button: "zoom-in", keys: ["+", "=", "ArrowUp"], act: () => zoom(1 / 4) },
  { button: "zoom-out", keys: ["-", "ArrowDown"], act: () => zoom(4) },
  { button: "closest", keys: ["t", "T", "End"], act: () => visit(focus()) },
  { button: "whole", keys: ["Home"], act: () => state.change({ from: "", to: "" }) },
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
  chosen = focus();
  go(around(chosen, 0.5, doubled(closest, depthRange() * (1 - depth.valueAsNumber / 1000))), "depth");
});
listen(figure.chart.area, {
  move,
  tap(place) {
    chosen = solutionNear(place, reach / figure.chart.area.clientWidth) ?? tapeAt(view, place);
    go(view, "gesture");
  },
});
