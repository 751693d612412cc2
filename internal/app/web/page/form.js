// The fields that state the problem.

import { find, part } from "./dom.js";
import * as state from "./state.js";

const texts = /** @type {const} */ (["sticker", "base", "pack", "spare"]);
const inputs = Object.fromEntries(texts.map((name) => [name, find(name, HTMLInputElement)]));
const words = find("words", HTMLSelectElement);
const noOverlap = find("no_overlap", HTMLInputElement);

/** How long typing must pause before the answers follow, in milliseconds. */
const pause = 120;

let timer = 0;

/** @returns {void} */
function submit() {
  timer = 0;
  state.change({
    ...Object.fromEntries(texts.map((name) => [name, inputs[name].value])),
    words: words.value,
    no_overlap: noOverlap.checked ? "true" : "",
    from: "", to: "", at: "", page: "1",
  }, "typing");
}

words.addEventListener("input", () => {
  // A digit is no sticker among letters, nor the other way round.
  const hasDigit = /\d/.test(inputs.sticker.value);
  if (words.value && hasDigit) inputs.sticker.value = "e";
  if (!words.value && !hasDigit) inputs.sticker.value = "1";
  if (words.value) inputs.base.value = "10";
});
part("problem").addEventListener("input", () => {
  clearTimeout(timer);
  timer = setTimeout(submit, pause);
});
part("problem").addEventListener("submit", (event) => event.preventDefault());

/** @returns {void} */
export function render() {
  if (timer) return; // the fields are newer than the URL
  const now = state.current();
  for (const name of texts) {
    if (inputs[name].value !== now[name]) inputs[name].value = now[name];
  }
  words.value = now.words === "en" ? "en-US" : now.words;
  noOverlap.checked = ["true", "1"].includes(now.no_overlap);
  inputs.base.disabled = now.words !== "" && now.base === "10";
}

/**
 * Shows an error beside its field, and clears the others.
 * @param {string} [field]
 * @param {string} [message]
 * @returns {boolean} whether the form has that field
 */
export function blame(field = "", message = "") {
  const fields = [...texts, "words"];
  for (const name of fields) {
    part(`${name}-error`).textContent = name === field ? message : "";
    part(name).setAttribute("aria-invalid", String(name === field));
  }
  return fields.includes(field);
}
