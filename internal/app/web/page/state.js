// The URL is the page's only state, so any view can be shared, reloaded or gone back to.

/** @import {Query} from "./api.js" */

const problemDefaults = { sticker: "1", base: "10", pack: "1", spare: "0", words: "", no_overlap: "" };
const defaults = { ...problemDefaults, from: "", to: "", at: "", page: "1" };

/** @typedef {typeof defaults} State */

/** Changes of one kind that follow within this many milliseconds are one step of the history. */
const burst = 700;

let lastChange = { kind: "", time: 0 };

/** @type {() => void} */
let listener = () => {};

/** @returns {State} */
export function current() {
  const given = new URLSearchParams(location.hash.slice(1));
  return /** @type {State} */ (Object.fromEntries(Object.entries(defaults).map(([key, value]) => [key, given.get(key) ?? value])));
}

/** @returns {Query} the part of the state that the API calls the problem */
export function problem() {
  return Object.fromEntries(Object.entries(current()).filter(([key]) => key in problemDefaults));
}

/**
 * @param {Partial<State>} changes
 * @param {string} [kind] names a continuous action, such as typing or dragging
 * @returns {boolean} whether anything changed
 */
export function change(changes, kind = "") {
  const entries = Object.entries({ ...current(), ...changes });
  const hash = `#${new URLSearchParams(entries.filter(([key, value]) => value !== defaults[/** @type {keyof State} */ (key)]))}`;
  if (hash === (location.hash || "#")) return false;
  const continues = kind !== "" && kind === lastChange.kind && performance.now() - lastChange.time < burst;
  history[continues ? "replaceState" : "pushState"](null, "", hash);
  lastChange = { kind, time: performance.now() };
  listener();
  return true;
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
