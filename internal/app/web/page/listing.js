// The solutions, a page at a time.

import { address, Channel, Refusal } from "./api.js";
import { empty, find, make, oeisLink, part, setBusy } from "./dom.js";
import { numberView } from "./numbers.js";
import * as state from "./state.js";

/** @import {Answers, Query} from "./api.js" */

const pageSize = 10;

/** What the server puts in one b-file, at most. */
const most = { terms: 10000, bytes: 32e6 };

const channel = new Channel();
const list = find("solutions", HTMLOListElement);
const earlier = find("earlier", HTMLButtonElement);
const later = find("later", HTMLButtonElement);
const bfile = find("bfile", HTMLAnchorElement);

/** @returns {number} */
function page() {
  return Math.max(1, parseInt(state.current().page, 10) || 1);
}

earlier.addEventListener("click", () => state.change({ page: String(page() - 1) }));
later.addEventListener("click", () => state.change({ page: String(page() + 1) }));

/** @returns {void} */
export function clear() {
  channel.cancel();
  empty("solutions", "list-error", "bfile-note");
  bfile.removeAttribute("href");
  bfile.hidden = earlier.disabled = later.disabled = true;
  setBusy("solutions", false);
}

/**
 * @param {Query} problem
 * @param {string} fileStem
 * @param {(tape: string) => void} [visit]
 * @returns {Promise<void>}
 */
export async function load(problem, fileStem, visit) {
  const offset = (page() - 1) * pageSize;
  setBusy("solutions", true);
  const found = await channel.ask("solutions", { ...problem, offset: String(offset), limit: String(pageSize) });
  if (!found) return;
  setBusy("solutions", false);
  const { values, more } = found instanceof Refusal ? { values: [], more: false } : found;
  part("list-error").textContent = found instanceof Refusal ? found.message : "";
  list.start = offset + 1;
  list.replaceChildren(...values.map((digits, i) => {
    const file = `${fileStem}_solution-${list.start + i}_from-x-1`;
    return make("li", "", ...numberView(digits, file, visit));
  }));
  earlier.disabled = offset === 0;
  later.disabled = !more;
}

/**
 * @param {Query} problem
 * @param {Answers} answers
 * @param {string} [tally]
 * @returns {void}
 */
export function offerBFile(problem, { last, oeis_from_zero: entry }, tally) {
  part("listing").hidden = last === null;
  const longestLine = (last?.length ?? 0) + 2;
  const terms = Math.min(most.terms, Math.floor(most.bytes / longestLine));
  const portion = `${tally ? "first" : "at most"} ${terms.toLocaleString("en")}`;
  bfile.href = address("bfile", { ...problem, limit: String(terms) });
  bfile.textContent = Number(tally) <= terms ? "Download b-file" : `Download b-file (${portion})`;
  bfile.hidden = false;
  if (!entry) return;
  part("bfile-note").replaceChildren("This list and its b-file start from x = 1. ", oeisLink(entry),
    " starts with 0, so it is one term ahead. For that entry’s own b-file, run ",
    make("code", "", `stickers oeis ${entry}`), ".");
}
