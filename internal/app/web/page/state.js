// The URL is the page's only state, so any view can be shared, reloaded or gone back to.

import { fields, problemFields } from "./dom.js";

/** @import {Query, View} from "./types.js" */

/** The changes that leave a problem's view and its page of solutions. */
export const unviewed = { from: "", to: "", at: "", scale: "", page: "1" };

/** @type {State} The forms' fields know their own defaults. */
const defaults = {
  ask: "even", ...Object.fromEntries(fields.map(({ id, dataset }) => [id, dataset.default ?? ""])),
  ...unviewed,
};

/** @typedef {Record<string, string>} State */

/** Changes of one kind that follow within this many milliseconds are one step of the history. */
const burst = 700;

let lastChange = { kind: "", time: 0 };

/** @type {() => void} */
let listener = () => {};

/**
 * @param {string} hash
 * @returns {State}
 */
export function read(hash) {
  const given = new URLSearchParams(hash.slice(1));
  return Object.fromEntries(Object.entries(defaults).map(([key, value]) => [key, given.get(key) ?? value]));
}

/** @returns {State} */
export function current() {
  const now = read(location.hash);
  return ["count", "reach", "runout"].includes(now.ask) ? now : { ...now, ask: "even" };
}

/** @returns {Query} the part of the state that the API calls the problem */
export function problem() {
  const now = current();
  return Object.fromEntries(problemFields.map(({ id }) => [id, now[id]]));
}

/** @returns {View} that of the URL. The puzzle itself opens on its first valley, which is easier to read. */
export function view() {
  const { from, to, at, scale } = current();
  const isPuzzle = Object.entries(problem()).every(([key, value]) => value === defaults[key]);
  if (isPuzzle && from + to + at + scale === "") return { from: "1", to: "250000", at, scale: "linear" };
  return { from, to, at, scale };
}

/**
 * @param {State} changes
 * @returns {string} the fragment of the URL that has them
 */
export function hashWith(changes) {
  const entries = Object.entries({ ...current(), ...changes });
  return `#${new URLSearchParams(entries.filter(([key, value]) => value !== defaults[key]))}`;
}

/**
 * @param {State} changes
 * @param {string} [kind] names a continuous action, such as typing or dragging
 * @returns {void}
 */
export function change(changes, kind = "") {
  const hash = hashWith(changes);
  if (JSON.stringify(read(hash)) === JSON.stringify(current())) return;
  const continues = kind !== "" && kind === lastChange.kind && performance.now() - lastChange.time < burst;
  history[continues ? "replaceState" : "pushState"](null, "", hash);
  lastChange = { kind, time: performance.now() };
  listener();
}

/**
 * Calls render now, and after every change.
 * @param {() => void} render
 * @returns {void}
 */
export function watch(render) {
  listener = render;
  addEventListener("popstate", () => {
    lastChange = { kind: "", time: 0 };
    render();
  });
  render();
}
