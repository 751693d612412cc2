// The answers in words, and why nothing was missed.

import { empty, fill, make, oeisLink, part, save, show, suspend } from "./dom.js";
import * as explorer from "./explorer.js";
import { blame, takeOffer } from "./form.js";
import { sentenceView } from "./numbers.js";
import * as state from "./state.js";
import { Task } from "./task.js";

/** @import {Query, Sentence, Story} from "./types.js" */

const opening = new Task("problem-status", "Searching…");
const rest = new Task("search-status", "Searching for the rest…");
const ending = new Task("last-status", "Finding the last…");
const total = new Task("tally-status", "Counting solutions…");
const digits = new Task("digits-status", "Writing the digits…");

opening.onFailure = ({ field, message }) => blame(field) + message;
opening.onOffer = takeOffer;
rest.onFailure = ({ message, lasting }) => {
  if (lasting) explorer.fix();
  return `The whole search is not done: ${message}`;
};
ending.onFailure = ({ message }) => `The last solution is not found: ${message}`;
total.onFailure = ({ message }) => `The solutions are not counted: ${message}`;

/**
 * @param {boolean} isEarlier whether the answers in view are those of another problem
 * @returns {void}
 */
export function markAsEarlier(isEarlier) {
  const hasAnswers = !isEarlier || part("title").textContent !== "";
  for (const section of ["stage", "lists"].map(part)) {
    show(section, hasAnswers);
    section.classList.toggle("earlier", isEarlier);
  }
  for (const section of ["first", "pages", "facts", "curve", "lists"].map(part)) suspend(section, isEarlier);
  show(part("earlier-mark"), isEarlier);
}

/** @returns {void} */
export function stop() {
  for (const task of [opening, rest, ending, total, digits]) task.clear();
  document.title = "stickers";
}

/**
 * @param {Query} problem
 * @param {() => void} clear empties the rest of the page, once this problem has an answer
 * @param {(story: Story) => void} then
 * @returns {void}
 */
export function load(problem, clear, then) {
  /** @type {(story: Story) => void} */
  const arrive = (story) => {
    render(problem, story);
    then(story);
    if (story.partial) rest.run("story", problem, arrive);
    else if (story.has_solutions) loadRest(problem);
  };
  opening.run("story", { ...problem, leading: "true" }, (story) => {
    clear();
    empty("last", "tally");
    markAsEarlier(false);
    arrive(story);
  });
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
  fill(part("pages"), ...pagesView(problem));
  fill(part("oeis"), ...story.oeis.map(({ id, name }) => make("li", "", oeisLink(id), " ", make("span", "", name))));
  show(part("references"), story.oeis.length > 0);
}

/**
 * @param {Query} problem
 * @returns {(Node | string)[]} the way to the question that a typed number may belong to
 */
function pagesView({ sticker, base, words }) {
  if (!/^[1-9]\d{2,4}$/.test(sticker) || base !== "10" || words) return [];
  const href = state.hashWith({ ...state.read(""), ask: "reach", used: sticker });
  const link = Object.assign(make("a", "", `The pages took ${sticker} digits: how many pages?`), { href });
  return ["Is this your question? ", link];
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
