// The answers in words, and why nothing was missed.

import { empty, fill, make, oeisLink, part, save, show } from "./dom.js";
import * as explorer from "./explorer.js";
import { blame } from "./form.js";
import { sentenceView } from "./numbers.js";
import { Task } from "./task.js";

/** @import {Query, Sentence, Story} from "./types.js" */

const opening = new Task("problem-status", "Searching…");
const rest = new Task("search-status", "Searching for the rest…");
const ending = new Task("last-status", "Finding the last…");
const total = new Task("tally-status", "Counting solutions…");
const digits = new Task("digits-status", "Writing the digits…");

opening.onFailure = ({ field, message }) => {
  showAnswers(false);
  return blame(field) + message;
};
rest.onFailure = ({ message }) => `The whole search is not done: ${message}`;
ending.onFailure = ({ message }) => `The last solution is not found: ${message}`;
total.onFailure = ({ message }) => `The solutions are not counted: ${message}`;

/**
 * @param {boolean} shown
 * @returns {void}
 */
function showAnswers(shown) {
  for (const section of document.querySelectorAll(".of-problem")) show(section, shown);
}

/** @returns {void} */
export function clear() {
  for (const task of [opening, rest, ending, total, digits]) task.clear();
  document.title = "stickers";
  empty("title", "setting", "first", "more_than", "last", "tally", "proof", "oeis");
  show(part("references"), false);
  blame("");
}

/**
 * @param {Query} problem
 * @param {(story: Story) => void} then
 * @returns {void}
 */
export function load(problem, then) {
  /** @type {(story: Story) => void} */
  const arrive = (story) => {
    showAnswers(true);
    render(problem, story);
    then(story);
    if (story.partial) rest.run("story", problem, arrive);
    else if (story.has_solutions) loadRest(problem);
  };
  opening.run("story", { ...problem, leading: "true" }, arrive);
}

/**
 * @param {Query} problem
 * @param {"first" | "more_than" | "last" | "tally"} name
 * @param {Sentence} sentence
 * @returns {void}
 */
function tell(problem, name, sentence) {
  fill(part(name), ...sentenceView(sentence, {
    save: async () => {
      await digits.run("digits", { ...problem, of: name }, save);
      part("digits-status").querySelector(".command")?.scrollIntoView({ block: "nearest" });
    },
    visit: name === "tally" ? undefined : () => explorer.visit(name),
  }));
}

/**
 * @param {Query} problem
 * @param {Story} story
 * @returns {void}
 */
function render(problem, story) {
  document.title = `${story.title} · stickers`;
  fill(part("title"), story.title);
  fill(part("setting"), story.setting);
  for (const name of /** @type {const} */ (["first", "more_than"])) {
    if (story.partial) fill(part(name), ...sentenceView(story[name], {}));
    else tell(problem, name, story[name]);
  }
  fill(part("proof"), story.proof);
  fill(part("oeis"), ...story.oeis.map(({ id, name }) => make("li", "", oeisLink(id), " ", make("span", "", name))));
  show(part("references"), story.oeis.length > 0);
}

/**
 * Counting can take much longer than the other answers, so nothing waits for it.
 * @param {Query} problem
 * @returns {void}
 */
function loadRest(problem) {
  ending.run("ending", problem, (sentence) => sentence && tell(problem, "last", sentence));
  total.run("total", problem, (sentence) => tell(problem, "tally", sentence));
}
