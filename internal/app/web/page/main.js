// Brings the page into line with its URL, fetching only what has changed.

import * as answers from "./answers.js";
import { part } from "./dom.js";
import * as explorer from "./explorer.js";
import * as form from "./form.js";
import * as listing from "./listing.js";
import * as state from "./state.js";

/** @import {Answers} from "./api.js" */

/** Longer tapes than this are past what the server can draw. */
const drawableDigits = 20000;

/** What each part of the page shows, or is fetching. */
const shown = { problem: "", view: "", page: "" };

/** @type {Answers | undefined} to the problem in the URL, once they have come */
let answered;

/**
 * @param {Answers} found
 * @returns {typeof explorer.visit | undefined}
 */
function visitOf(found) {
  return (found.last ?? found.more_than ?? "").length < drawableDigits ? explorer.visit : undefined;
}

/**
 * Empties the page and drops every request first, so that nothing of one problem can pass for another's.
 * @returns {Promise<void>}
 */
async function loadProblem() {
  const problem = state.problem();
  answered = undefined;
  shown.view = shown.page = "";
  for (const section of [answers, explorer, listing]) section.clear();
  const found = await answers.load(problem);
  if (!found) return;
  answered = found;
  answers.render(found, visitOf(found));
  explorer.limitTo(found);
  listing.offerBFile(problem, found);
  render();
  const tally = await answers.loadTally(problem, found.file_stem);
  if (tally) listing.offerBFile(problem, found, tally);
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
  if (!answered) return;
  if (changed("view", [from, to, at, explorer.columns()])) explorer.load();
  if (changed("page", page)) listing.load(state.problem(), answered.file_stem, visitOf(answered));
}

state.watch(render);
new ResizeObserver(render).observe(part("problem"));
