// The fields that state the problem.

import { fields, find, part } from "./dom.js";
import * as state from "./state.js";

const sticker = find("sticker", HTMLInputElement);
const base = find("base", HTMLInputElement);
const words = find("words", HTMLSelectElement);

/** How long typing must pause before the answers follow, in milliseconds. */
const pause = 120;

let timer = 0;

/**
 * @param {Element} field
 * @returns {field is HTMLInputElement & {type: "checkbox"}}
 */
function isSwitch(field) {
  return field instanceof HTMLInputElement && field.type === "checkbox";
}

/** @returns {void} */
function submit() {
  timer = 0;
  const texts = fields.map((field) => [field.id, isSwitch(field) ? (field.checked ? "true" : "") : field.value]);
  state.change({ ...Object.fromEntries(texts), from: "", to: "", at: "", page: "1" }, "typing");
}

words.addEventListener("input", () => {
  // A digit is no sticker among letters, nor the other way round.
  const hasDigit = /\d/.test(sticker.value);
  if (words.value && hasDigit) sticker.value = "e";
  if (!words.value && !hasDigit) sticker.value = "1";
  if (words.value) base.value = "10";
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
  for (const field of fields) {
    const text = now[field.id];
    if (isSwitch(field)) field.checked = ["true", "1"].includes(text);
    else if (field.value !== text) field.value = text;
  }
  if (now.words === "en") words.value = "en-US";
  base.disabled = now.words !== "" && now.base === "10";
}

/**
 * Shows an error beside its field, and clears the others.
 * @param {string} [field]
 * @param {string} [message]
 * @returns {boolean} whether the form has that field
 */
export function blame(field = "", message = "") {
  const names = fields.filter((input) => !isSwitch(input)).map(({ id }) => id);
  for (const name of names) {
    part(`${name}-error`).textContent = name === field ? message : "";
    part(name).setAttribute("aria-invalid", String(name === field));
  }
  return names.includes(field);
}
