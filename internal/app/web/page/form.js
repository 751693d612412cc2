// The fields that state the problem, and the examples.

import { fields, fill, part, show } from "./dom.js";
import * as state from "./state.js";

/** How long typing must pause before the answers follow, in milliseconds. */
const pause = 150;

let timer = 0;

/**
 * @param {HTMLInputElement} field
 * @returns {string}
 */
function textOf({ type, checked, value }) {
  if (type !== "checkbox") return value;
  return checked ? "true" : "";
}

/**
 * Puts the fields into the URL.
 * @param {string} [kind] of a continuous action
 * @returns {void}
 */
export function submit(kind) {
  clearTimeout(timer);
  timer = 0;
  const texts = fields.map((field) => [field.id, textOf(field)]);
  state.change({ ...Object.fromEntries(texts), from: "", to: "", at: "", page: "1" }, kind);
}

part("problem").addEventListener("input", () => {
  clearTimeout(timer);
  timer = setTimeout(submit, pause, "typing");
});
part("problem").addEventListener("submit", (event) => event.preventDefault());

/**
 * @param {boolean} open
 * @returns {void}
 */
function unfold(open) {
  part("more").ariaExpanded = String(open);
  show(part("options"), open);
}

part("more").addEventListener("click", () => unfold(part("more").ariaExpanded !== "true"));

/** @returns {void} */
export function render() {
  renderExamples();
  if (timer) return; // the fields are newer than the URL
  const now = state.current();
  for (const field of fields) {
    const text = now[field.id];
    if (field.type === "checkbox") field.checked = /^(true|t|1)$/i.test(text);
    else if (field.value !== text) field.value = text;
  }
  const isDecimal = ["", "10"].includes(now.base);
  fill(part("tape-label"), isDecimal ? "Go to tape" : "Go to tape (in decimal)");
  const folded = fields.filter((field) => part("options").contains(field));
  const changed = folded.filter(({ id, dataset }) => now[id] !== "" && now[id] !== dataset.default).length;
  part("more").textContent = changed > 0 ? `Options (${changed})` : "Options";
}

/**
 * A caption says what to see, so it shows only with its example's own view.
 * @returns {void}
 */
function renderExamples() {
  const now = JSON.stringify({ ...state.current(), page: "1" });
  let caption = "";
  for (const link of part("examples").querySelectorAll("a")) {
    const isShown = JSON.stringify(state.read(link.hash)) === now;
    link.ariaCurrent = String(isShown);
    if (isShown) caption = link.dataset.caption ?? "";
  }
  fill(part("caption"), caption.replace(/\s+/g, " "));
}

/**
 * Marks the field at fault and brings it into sight, and clears the others.
 * @param {string} key
 * @returns {string} the start of a message, which names the field unless that is the sticker
 */
export function blame(key) {
  for (const field of fields) field.ariaInvalid = String(field.id === key);
  const folded = fields.find((field) => field.id === key && part("options").contains(field));
  if (!folded) return "";
  unfold(true);
  return `${folded.labels?.[0].textContent?.trim()}: `;
}
