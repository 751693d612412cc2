// The everyday questions. Each form has the name of its route, and takes the labels from the problem.

import { fill, find, make, part } from "./dom.js";
import { sentenceView } from "./numbers.js";
import * as state from "./state.js";
import { Task } from "./task.js";

/** @import {Everyday} from "./types.js" */

const questions = /** @type {const} */ (["count", "reach", "runout"]).map((route) => {
  const form = find(route, HTMLFormElement);
  const inputs = [...form.querySelectorAll("input")];
  const task = new Task(`${route}-status`, "Working…");
  const clear = () => {
    task.clear();
    fill(part(`${route}-answer`));
    for (const input of inputs) input.ariaInvalid = "false";
  };
  task.onFailure = ({ field }) => {
    for (const input of inputs) input.ariaInvalid = String(input.name === field);
  };
  form.addEventListener("input", clear);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    clear();
    const given = [...new FormData(form)].map(([name, value]) => [name, String(value).trim()]);
    const query = { ...state.problem(), ...Object.fromEntries(given.filter(([, value]) => value !== "")) };
    task.run(route, query, (answer) => fill(part(`${route}-answer`), ...answerView(answer)));
  });
  return { inputs, clear };
});

/**
 * @param {Everyday} answer
 * @returns {HTMLElement[]}
 */
function answerView({ sentence, value }) {
  if (!Array.isArray(value)) return sentenceView(sentence);
  const rows = value.map(({ sticker, shown }) => make("div", "", make("dt", "", sticker), make("dd", "", shown.text)));
  return [...sentenceView(sentence), make("dl", "counts", ...rows)];
}

/**
 * Drops the answers, which were about another problem.
 * @returns {void}
 */
export function clear() {
  for (const question of questions) {
    question.clear();
    for (const input of question.inputs.filter(({ name }) => name === "sticker")) {
      input.placeholder = state.current().sticker;
    }
  }
}
