// The four answers, and why nothing was missed.

import { Channel, Refusal } from "./api.js";
import { make, part } from "./dom.js";
import { blame } from "./form.js";
import { numberView } from "./numbers.js";

/** @import {Answers, Query} from "./api.js" */

const channel = new Channel();

/**
 * @param {Query} problem
 * @returns {Promise<Answers | undefined>} nothing if the problem is at fault, or was replaced
 */
export async function load(problem) {
  part("results").classList.add("busy");
  const answers = await channel.ask("answers", problem);
  if (!answers) return undefined;
  const refused = answers instanceof Refusal;
  const besideField = refused ? blame(answers.field, answers.message) : blame();
  part("answers-error").textContent = refused && !besideField ? answers.message : "";
  part("results").className = refused ? "stale" : "";
  part("results").inert = refused && besideField;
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
    part(name).replaceChildren(...(digits ? numberView(digits, name, visit) : never));
  }
  const links = answers.oeis.flatMap((id) => [" ", Object.assign(make("a", "", id), { href: `https://oeis.org/${id}` })]);
  part("proof").replaceChildren(`Nothing is missed: ${answers.reason}.`, links.length ? " In the OEIS:" : "", ...links);
}

/**
 * Counting can take much longer than the other answers, so it comes after them.
 * @param {Query} problem
 * @returns {Promise<string | undefined>}
 */
export async function loadTally(problem) {
  part("tally").replaceChildren(make("span", "details", "counting…"));
  const tally = await channel.ask("tally", problem);
  if (tally instanceof Refusal) {
    part("tally").replaceChildren(make("span", "error", tally.message));
    return undefined;
  }
  if (tally?.value) part("tally").replaceChildren(...numberView(tally.value, "tally"));
  return tally?.value ?? undefined;
}
