// The choice of a question, the fields that state it, and the examples.

import { fields, fill, isFor, part, questionFields, show } from "./dom.js";
import * as state from "./state.js";

/** How long typing must pause before the answers follow, in milliseconds. */
const pause = 150;

let timer = 0;

/** @type {state.State | undefined} the labels that an offer chose for a name, and not the visitor */
let offered;

part("pack").closest(".field")?.setAttribute("data-for", "even");
part("spare").closest(".field")?.setAttribute("data-for", "even runout");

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
  const texts = Object.fromEntries(fields.map((field) => [field.id, textOf(field)]));
  if (offered?.base === texts.base && offered.words === texts.words && /^[^a-z]*\d[^a-z]*$/i.test(texts.sticker)) {
    Object.assign(texts, { base: "10", words: "" }); // a number after a name is decimal again
    offered = undefined;
  }
  state.change({ ...texts, ...state.unviewed }, kind);
}

/**
 * @param {state.State} changes
 * @returns {void}
 */
export function takeOffer(changes) {
  offered = changes;
  part("sticker").focus(); // the button is about to go
  state.change(changes);
}

for (const form of ["problem", "question"].map(part)) {
  form.addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(submit, pause, "typing");
  });
  form.addEventListener("submit", (event) => event.preventDefault());
}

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
  renderDoors();
  renderExamples();
  if (timer) return; // the fields are newer than the URL
  const now = state.current();
  for (const field of fields) {
    const text = now[field.id];
    if (field.type === "checkbox") field.checked = /^(true|t|1)$/i.test(text);
    else if (field.value !== text) field.value = text;
  }
  fill(part("sticker-hint"), hintFor(now));
  const isDecimal = ["", "10"].includes(now.base);
  fill(part("tape-label"), isDecimal ? "Go to tape" : "Go to tape (in decimal)");
  const folded = fields.filter((field) => part("options").contains(field) && isFor(field, now.ask));
  const changed = folded.filter(({ id, dataset }) => now[id] !== "" && now[id] !== dataset.default).length;
  part("more").textContent = changed > 0 ? `Options (${changed})` : "Options";
}

/**
 * @param {state.State} problem
 * @returns {string}
 */
function hintFor({ words, base }) {
  if (words.startsWith("roman")) return "Type a letter, a string like IX, a set like V/X, or . for all.";
  if (words) return "Type a letter or a word, letters with / between, or . for all.";
  if (base === "1") return "Type some ones, such as 111.";
  if (!["", "10"].includes(base)) return "Type digits of this base, or . for all.";
  return "Type a digit, a year, a date, a name, or a set like 6/9.";
}

/**
 * Shows the parts of the question in hand. A link to another keeps the sticker and the labels.
 * @returns {void}
 */
function renderDoors() {
  const { ask, sticker, words, base, width } = state.current();
  for (const element of document.querySelectorAll("[data-for]")) {
    element.classList.toggle("elsewhere", !isFor(element, ask));
  }
  for (const link of part("doors").querySelectorAll("a")) {
    const door = link.dataset.ask ?? "";
    link.ariaCurrent = String(door === ask);
    link.href = state.hashWith(door === ask ? {} : { ...state.read(""), ask: door, sticker, words, base, width });
  }
}

/**
 * A caption says what to see, so it shows only with its example's own view.
 * @returns {void}
 */
function renderExamples() {
  const now = JSON.stringify({ ...state.current(), page: "1" });
  let caption = "";
  for (const link of document.querySelectorAll(".examples a")) {
    const isShown = JSON.stringify(state.read(link.getAttribute("href") ?? "")) === now;
    link.ariaCurrent = String(isShown);
    if (isShown) caption = link.getAttribute("data-caption") ?? "";
  }
  fill(part("caption"), caption.replace(/\s+/g, " "));
}

/**
 * Marks the field at fault and brings it into sight, and clears the others.
 * @param {string} key
 * @returns {string} the start of a message, which names the field if it was folded away
 */
export function blame(key) {
  const { ask } = state.current();
  const faulty = [...questionFields, ...fields]
    .find((field) => isFor(field, ask) && (field.dataset.as ?? field.id) === key);
  for (const field of fields) field.ariaInvalid = String(field === faulty);
  if (!faulty || !part("options").contains(faulty)) return "";
  unfold(true);
  return `${faulty.labels?.[0].textContent?.trim()}: `;
}
