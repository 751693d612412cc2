// Numbers, sentences and commands on the page. Their text comes ready to show.

import { button, make, part } from "./dom.js";

/** @import {Sentence, Shown} from "./types.js" */

/**
 * @param {string} text
 * @returns {Promise<boolean>} whether the browser allowed it
 */
export async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

/**
 * @param {string} text
 * @returns {HTMLButtonElement}
 */
function copyButton(text) {
  return button("Copy", async (pressed) => {
    pressed.textContent = (await copy(text)) ? "Copied" : "Cannot copy";
    setTimeout(() => { pressed.textContent = "Copy"; }, 1500);
  });
}

/**
 * @param {string} command
 * @returns {HTMLElement}
 */
export function commandView(command) {
  const links = ["manual", "install"].map((id) => {
    const link = /** @type {HTMLElement} */ (part(id).cloneNode(true));
    link.removeAttribute("id");
    return link;
  });
  return make("span", "command", make("code", "", command), copyButton(command), ...links);
}

/** @typedef {{save?: () => void, visit?: () => void}} Actions what can be done with a number */

/**
 * @param {string} text
 * @returns {HTMLElement}
 */
export function valueView(text) {
  const size = text.length > 20 ? "longer" : text.length > 11 ? "long" : "";
  return make("strong", `value ${size}`, text);
}

/**
 * @param {Shown} number
 * @param {Actions} actions
 * @returns {HTMLElement}
 */
export function detailsView({ length, decimal, exact, savable }, { save, visit }) {
  const details = make("span", "details");
  const facts = [exact ? "exact, not rounded" : "", length].filter(Boolean);
  if (facts.length > 0) details.append(make("span", "", facts.join("; ")));
  if (visit) details.append(button("Show", visit));
  if (decimal) details.append(copyButton(decimal));
  if (save && length && savable) details.append(button("Save", save));
  return details;
}

/**
 * @param {Sentence} sentence
 * @param {Actions} [actions]
 * @returns {HTMLElement[]}
 */
export function sentenceView({ before, word, number, after }, actions = {}) {
  const point = number?.text ?? word;
  const stop = after.startsWith(".") ? "." : ""; // stays on the line of the number
  const middle = point ? make("span", "point", valueView(point), point.endsWith("…") ? "" : stop) : stop;
  const text = make("p", "sentence", before, middle, after.slice(stop.length));
  if (!number) return [text];
  const label = number.label ? [make("p", "spelled", number.label)] : [];
  return [text, ...label, detailsView(number, actions)];
}
