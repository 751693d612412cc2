// The solutions, a page at a time.

import { address, Channel, Refusal } from "./api.js";
import { find, make, part } from "./dom.js";
import { numberView } from "./numbers.js";
import * as state from "./state.js";

/** @import {Query} from "./api.js" */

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

/**
 * @param {Query} problem
 * @param {(tape: string) => void} [visit]
 * @returns {Promise<void>}
 */
export async function load(problem, visit) {
  const offset = (page() - 1) * pageSize;
  const found = await channel.ask("solutions", { ...problem, offset: String(offset), limit: String(pageSize) });
  if (!found) return;
  const { values, more } = found instanceof Refusal ? { values: [], more: false } : found;
  part("list-error").textContent = found instanceof Refusal ? found.message : "";
  list.start = offset + 1;
  list.replaceChildren(...values.map((digits, i) => make("li", "", ...numberView(digits, `solution-${offset + i + 1}`, visit))));
  earlier.disabled = offset === 0;
  later.disabled = !more;
}

/**
 * @param {Query} problem
 * @param {?string} last the last solution, which is the longest
 * @param {string} [tally]
 * @returns {void}
 */
export function offerBFile(problem, last, tally) {
  part("listing").hidden = last === null;
  const terms = Math.min(most.terms, Math.floor(most.bytes / ((last?.length ?? 0) + 2)));
  bfile.href = address("bfile", { ...problem, limit: String(terms) });
  bfile.textContent = Number(tally) <= terms ? "Download b-file" : `Download b-file (first ${terms.toLocaleString("en")})`;
}
