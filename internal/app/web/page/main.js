// Brings the page into line with its URL, asking only for what has changed.

import { part } from "./dom.js";
import * as explorer from "./explorer.js";
import * as form from "./form.js";
import * as languages from "./languages.js";
import * as listing from "./listing.js";
import * as questions from "./questions.js";
import * as state from "./state.js";
import * as story from "./story.js";

/** @import {Story} from "./types.js" */

/** What the page shows, or has asked for. */
const shown = { problem: "", page: "" };

/** @type {Story | undefined} of the problem in the URL, once it has come */
let told;

/**
 * Empties the page and drops every request first, so that nothing of one problem can pass for another's.
 * @returns {void}
 */
function loadProblem() {
  told = undefined;
  shown.page = "";
  for (const section of [story, explorer, listing, questions]) section.clear();
  story.load(state.problem(), (found) => {
    told = found;
    shown.page = "";
    render();
  });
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
  form.render();
  languages.render();
  if (changed("problem", state.problem())) loadProblem();
  if (!told) return;
  explorer.render(told);
  if (changed("page", state.current().page)) listing.load(told);
}

state.watch(render);
new ResizeObserver(() => told && explorer.render(told)).observe(part("plot"));
