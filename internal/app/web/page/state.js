// The URL is the page's only state, so any view can be shared, reloaded or gone back to.

import { fields } from "./dom.js";

/** @import {Query} from "./types.js" */

/** The form has a field for the sticker and for each of the problem's options, which knows its default. */
const problemDefaults = Object.fromEntries(fields.map(({ id, dataset }) => [id, dataset.default ?? ""]));
/** @type {State} */
const defaults = { ...problemDefaults, from: "", to: "", at: "", page: "1" };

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
  return read(location.hash);
}

/** @returns {Query} the part of the state that the API calls the problem */
export function problem() {
  return Object.fromEntries(Object.entries(current()).filter(([key]) => key in problemDefaults));
}

/**
 * @param {State} changes
 * @param {string} [kind] names a continuous action, such as typing or dragging
 * @returns {void}
 */
export function change(changes, kind = "") {
  const entries = Object.entries({ ...current(), ...changes });
  const hash = `#${new URLSearchParams(entries.filter(([key, value]) => value !== defaults[key]))}`;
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
