// Numbers on the page. Long ones are shortened, and can be copied or saved whole.

import { make } from "./dom.js";

/** The most digits that are shown whole. */
const room = 15;

/**
 * @param {string | bigint} number
 * @returns {string}
 */
export function short(number) {
  const text = String(number).replace("-", "−");
  return text.length <= room ? text : `${text.slice(0, 8)}…${text.slice(-8)}`;
}

/**
 * @param {string} digits
 * @returns {string}
 */
function lengthOf(digits) {
  return `${digits.length.toLocaleString("en")} digits`;
}

/**
 * @param {string | bigint} number
 * @returns {string} the number for a sentence
 */
export function phrase(number) {
  const digits = String(number);
  return digits.length <= room ? digits : `${short(digits)} (${lengthOf(digits)})`;
}

/**
 * @param {string} text
 * @param {(button: HTMLButtonElement) => void} act
 * @returns {HTMLButtonElement}
 */
function action(text, act) {
  const button = make("button", "", text);
  button.type = "button";
  button.addEventListener("click", () => act(button));
  return button;
}

/**
 * @param {string} digits
 * @param {HTMLButtonElement} button
 * @returns {Promise<void>}
 */
async function copy(digits, button) {
  try {
    await navigator.clipboard.writeText(digits);
    button.textContent = "Copied";
  } catch {
    button.textContent = "Cannot copy";
  }
  setTimeout(() => { button.textContent = "Copy"; }, 1500);
}

/**
 * @param {string} digits
 * @param {string} name
 * @returns {void}
 */
function save(digits, name) {
  const link = make("a", "");
  link.href = URL.createObjectURL(new Blob([digits, "\n"], { type: "text/plain" }));
  link.download = `${name}.txt`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

/**
 * @param {string} digits
 * @param {string} name of its file
 * @param {(tape: string) => void} [visit] shows the tape on the curve
 * @returns {HTMLElement[]}
 */
export function numberView(digits, name, visit) {
  const long = digits.length > room;
  const details = make("span", "details", action("Copy", (button) => copy(digits, button)));
  if (long) {
    details.prepend(make("span", "", lengthOf(digits)));
    details.append(action("Save", () => save(digits, name)));
  }
  if (visit) details.append(action("Show", () => visit(digits)));
  return [make("span", long ? "value long" : "value", short(digits)), details];
}
