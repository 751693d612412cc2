// The solutions, a page at a time, and their export.

import { empty, enable, fill, find, make, oeisLink, onClick, part, save, show } from "./dom.js";
import * as explorer from "./explorer.js";
import { commandView, copy, detailsView, valueView } from "./numbers.js";
import * as state from "./state.js";
import { Task } from "./task.js";

/** @import {Shown, Story} from "./types.js" */

const pageSize = 10;

const pages = new Task("list-status", "Listing…");
const exports = new Task("export-status", "Writing…");
const list = find("solutions", HTMLOListElement);

/** @returns {number} */
function page() {
  return Math.max(1, parseInt(state.current().page, 10) || 1);
}

onClick("earlier", () => state.change({ page: String(page() - 1) }));
onClick("later", () => state.change({ page: String(page() + 1) }));
onClick("bfile", () => exports.run("bfile", { ...state.problem(), fit: "true" }, (file) => {
  save(file);
  exports.say(`Saved as ${file.name}.`);
}));
onClick("terms", () => exports.run("solutions", { ...state.problem(), limit: "100", fit: "true" }, copyTerms));

/**
 * @param {{values: string[], more: boolean}} terms
 * @returns {Promise<void>}
 */
async function copyTerms({ values, more }) {
  const text = values.join(", ");
  const which = values.length === 1 ? "the first term" : `${more ? "the first" : "all"} ${values.length} terms`;
  const problem = JSON.stringify(state.problem());
  const copied = await copy(text);
  if (problem !== JSON.stringify(state.problem())) return;
  if (copied) return exports.say(`Copied ${which}, with commas between.`);
  const field = Object.assign(make("textarea", "", text), { readOnly: true, ariaLabel: "The terms" });
  exports.say(`The browser does not let the page copy. Here you can select ${which}:`, field);
}

/** @returns {void} */
export function stop() {
  pages.clear();
  exports.clear();
}

/** @returns {void} */
export function clear() {
  empty("solutions", "bfile-note");
  show(part("listing"), false);
}

/**
 * @param {Story} story
 * @returns {void}
 */
export function load({ has_solutions: hasSolutions, oeis_from_zero: entry, list_command: command }) {
  show(part("listing"), hasSolutions);
  if (!hasSolutions) return;
  for (const id of ["terms", "bfile"]) show(part(id), !command);
  const note = part("bfile-note");
  if (command) fill(note, "These are too long for a b-file here. This prints them whole: ", commandView(command));
  else if (entry) {
    fill(note, "This list and its b-file start from x = 1. ", oeisLink(entry),
      " starts with 0, so it is one term ahead. For that entry’s own b-file, run ",
      commandView(`stickers oeis ${entry}`));
  }

  const offset = (page() - 1) * pageSize;
  enable("earlier", offset > 0);
  enable("later", false);
  pages.run("listing", { ...state.problem(), offset: String(offset) }, ({ numbers, more }) => {
    list.start = offset + 1;
    fill(list, ...numbers.map((number, i) => row(number, offset + i)));
    enable("later", more);
    if (numbers.length === 0) pages.say("The solutions end before this page.");
  });
}

/**
 * @param {Shown} number
 * @param {number} offset how many solutions come before it
 * @returns {HTMLElement}
 */
function row(number, offset) {
  const { decimal, label } = number;
  const query = { ...state.problem(), of: "solution", offset: String(offset) };
  const details = detailsView(number, {
    save: () => exports.run("digits", query, save),
    visit: decimal ? () => explorer.visit(decimal) : undefined,
  });
  return make("li", "", valueView(number.text), " ", details, label ? make("p", "spelled", label) : "");
}
