// The four answers, and why nothing was missed.

import { Channel, Refusal } from "./api.js";
import { empty, make, oeisLink, part, setBusy } from "./dom.js";
import { blame } from "./form.js";
import { numberView } from "./numbers.js";

/** @import {Answers, Query} from "./api.js" */

const channel = new Channel();

/** What each answer is called in the name of its file. */
const fileNames = { first: "first-solution-after-1", more_than: "first-shortage", last: "last-solution" };

/** @returns {void} */
export function clear() {
  channel.cancel();
  document.title = "stickers";
  empty("title", "first", "more_than", "last", "tally", "proof", "answers-error");
  setBusy("tally", false);
  blame();
}

/**
 * @param {Query} problem
 * @returns {Promise<Answers | undefined>} nothing if the problem is at fault, or was replaced
 */
export async function load(problem) {
  setBusy("results", true);
  const answers = await channel.ask("answers", problem);
  if (!answers) return undefined;
  const refused = answers instanceof Refusal;
  const besideField = refused ? blame(answers.field, answers.message) : blame();
  part("answers-error").textContent = refused && !besideField ? answers.message : "";
  part("results").inert = refused;
  setBusy("results", false);
  return refused ? undefined : answers;
}

/**
 * @param {Answers} answers
 * @param {(tape: string) => void} [visit]
 * @returns {void}
 */
export function render(answers, visit) {
  document.title = `${answers.title} · stickers`;
  part("title").textContent = answers.title;
  for (const name of /** @type {const} */ (["first", "more_than", "last"])) {
    const digits = answers[name];
    const never = [make("span", "value", "never"), make("span", "details", make("span", "", "proved"))];
    const file = `${answers.file_stem}_${fileNames[name]}`;
    part(name).replaceChildren(...(digits ? numberView(digits, file, visit) : never));
  }
  const links = answers.oeis.flatMap((id) => [" ", oeisLink(id)]);
  part("proof").replaceChildren(`Nothing is missed: ${answers.reason}.`);
  if (links.length > 0) part("proof").append(" In the OEIS:", ...links);
}

/**
 * Counting can take much longer than the other answers, so it comes after them.
 * @param {Query} problem
 * @param {string} fileStem
 * @returns {Promise<string | undefined>}
 */
export async function loadTally(problem, fileStem) {
  part("tally").replaceChildren(make("span", "details", "counting…"));
  setBusy("tally", true);
  const tally = await channel.ask("tally", problem);
  if (!tally) return undefined;
  setBusy("tally", false);
  if (tally instanceof Refusal) {
    part("tally").replaceChildren(make("span", "error", tally.message));
    return undefined;
  }
  const file = `${fileStem}_number-of-solutions_from-x-1`;
  if (tally.value) part("tally").replaceChildren(...numberView(tally.value, file));
  return tally.value ?? undefined;
}
