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
 * Drops every request, so that nothing of one problem can pass for another's.
 * The last answer stays until there is a new one, and is marked as the earlier.
 * @returns {void}
 */
function load() {
  told = undefined;
  for (const section of [story, explorer, listing]) section.stop();
  questions.clear();
  form.blame("");
  story.markAsEarlier(true);
  if (state.current().ask !== "even") return questions.load();
  story.load(state.problem(), () => {
    for (const section of [explorer, listing]) section.clear();
  }, (found) => {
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
  questions.render();
  const { ask } = state.current();
  if (changed("problem", [ask, ask === "even" ? state.problem() : questions.query()])) load();
  if (!told) return;
  explorer.render(told);
  if (changed("page", state.current().page)) listing.load(told);
}

state.watch(render);
new ResizeObserver(() => told && explorer.render(told)).observe(part("plot"));
