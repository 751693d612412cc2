// The questions beside "come out even". Each has the name of its route, and takes the labels from the problem.

import { fill, find, isFor, make, part, questionFields } from "./dom.js";
import { blame } from "./form.js";
import { sentenceView } from "./numbers.js";
import * as state from "./state.js";
import { Task } from "./task.js";

/** @import {Everyday, Query} from "./types.js" */

const task = new Task("question-status", "Working…");
const counted = find("counted", HTMLSelectElement);

/** The options that the menu of ways to count sets. */
const plainCount = { once: "", without: "", weights: "" };

task.onFailure = ({ field, message }) => blame(field) + message;
task.onOffer = ({ sticker, ...labels }) => state.change({ ...labels, of: sticker });

counted.addEventListener("input", (event) => {
  event.stopPropagation(); // it is no field of the URL
  state.change({ ...plainCount, ...Object.fromEntries(new URLSearchParams(counted.value)) });
});

/** @returns {Query} all that the route of the question in hand is asked */
export function query() {
  const now = state.current();
  const own = questionFields.filter((field) => isFor(field, now.ask))
    .map(({ id, dataset }) => [dataset.as, now[id].trim()]);
  const given = { ...state.problem(), pack: "", ...Object.fromEntries(own) };
  if (now.ask === "runout") return { ...given, stock: given.stock || "0", pack: given.pack || "0" };
  return { ...given, spare: "", sticker: given.sticker || ".", from: given.from || "1", with_zero: "true" };
}

/** @returns {void} */
export function render() {
  const now = state.current();
  const way = String(new URLSearchParams(Object.keys(plainCount).map((key) => [key, now[key]]).filter(([, on]) => on)));
  counted.value = [...counted.options].some(({ value }) => value === way) ? way : "other";
  for (const word of document.querySelectorAll(".symbol")) fill(word, now.words ? "letter" : "digit");
  const example = now.words
    ? "Write 100, and then a letter and =200, for 200 of that letter and 100 of each other."
    : "With 100,1=200,6/9=60 there are 200 ones, 60 that can be a 6 or a 9, and 100 of each other.";
  fill(part("counts-hint"), `Give one count for all, or one for each in order, or name some. ${example}`);
}

/** @returns {void} */
export function clear() {
  task.clear();
  fill(part("answer"));
}

/** @returns {void} */
export function load() {
  const route = /** @type {"count" | "reach" | "runout"} */ (state.current().ask);
  const asked = query();
  document.title = "stickers";
  if (asked.x === "" || asked.n === "") return task.say("Type a number.");
  task.run(route, asked, (answer) => fill(part("answer"), ...answerView(answer)));
}

/**
 * @param {Everyday} answer
 * @returns {HTMLElement[]}
 */
function answerView({ sentence, value }) {
  if (!Array.isArray(value)) return sentenceView(sentence);
  const rows = value.map(({ sticker, shown }) => make("div", "", make("dt", "", sticker), make("dd", "", shown.text)));
  return [...sentenceView(sentence), make("dl", "counts", ...rows)];
}
