// Brings the page into line with its URL, fetching only what has changed.

import * as answers from "./answers.js";
import * as explorer from "./explorer.js";
import * as form from "./form.js";
import * as listing from "./listing.js";
import * as state from "./state.js";

/** Longer tapes than this are past what the server can draw. */
const drawableDigits = 20000;

/** What each part of the page shows, or is fetching. */
const shown = { problem: "", view: "", page: "" };

/** Whether the problem in the URL has been answered. */
let answered = false;

/** @type {typeof explorer.visit | undefined} */
let visit;

/** @returns {Promise<void>} */
async function loadProblem() {
  const problem = state.problem();
  answered = false;
  const found = await answers.load(problem);
  if (!found) return;
  answered = true;
  visit = (found.last ?? found.more_than ?? "").length < drawableDigits ? explorer.visit : undefined;
  answers.render(found, visit);
  explorer.reset(found);
  listing.offerBFile(problem, found.last);
  shown.view = shown.page = "";
  render();
  const tally = await answers.loadTally(problem);
  if (tally) listing.offerBFile(problem, found.last, tally);
}

/**
 * @param {keyof typeof shown} name
 * @param {unknown} value
 * @returns {boolean}
 */
function changed(name, value) {
  const before = shown[name];
  shown[name] = JSON.stringify(value);
  return shown[name] !== before;
}

/** @returns {void} */
function render() {
  const { from, to, at, page } = state.current();
  form.render();
  if (changed("problem", state.problem())) loadProblem();
  if (answered && changed("view", [from, to, at])) explorer.load();
  if (answered && changed("page", page)) listing.load(state.problem(), visit);
}

state.watch(render);
