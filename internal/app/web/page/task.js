// One line of questions, and the place on the page that tells how the latest is doing.

import { ask, Failure } from "./api.js";
import { button, fill, make, part } from "./dom.js";
import { commandView } from "./numbers.js";

/** @import {Query, Routes} from "./types.js" */

/** Work that ends within so many milliseconds is not announced. */
const quiet = 400;

/** A new question cancels the last, and stops its work. */
export class Task {
  #controller = new AbortController();
  #timer = 0;
  #place;
  #doing;

  /**
   * Hears that a question failed or was cancelled, and may reword the reason.
   * @type {(failure: Failure) => string | void}
   */
  onFailure = () => {};

  /**
   * Hears that one of a failure's offers was taken.
   * @type {(changes: Query) => void}
   */
  onOffer = () => {};

  /**
   * @param {string} id of the place
   * @param {string} doing such as "Searching…"
   */
  constructor(id, doing) {
    this.#place = part(id);
    this.#doing = doing;
  }

  /** @returns {void} */
  clear() {
    this.#controller.abort();
    this.#controller = new AbortController();
    clearTimeout(this.#timer);
    this.#place.setAttribute("aria-busy", "false");
    fill(this.#place);
  }

  /**
   * Hands the answer to use, unless a later question has taken over.
   * @template {keyof Routes} R
   * @param {R} route
   * @param {Query} query
   * @param {(answer: Routes[R]) => void} use
   * @param {() => void} [again] repeats the question
   * @returns {Promise<void>}
   */
  async run(route, query, use, again = () => this.run(route, query, use)) {
    this.clear();
    const { signal } = this.#controller;
    const bar = make("progress", "");
    bar.ariaLabel = "The current step";
    const cancel = button("Cancel", () => this.#fail(new Failure({ error: "stopped" }), again));
    this.#place.setAttribute("aria-busy", "true");
    this.#timer = setTimeout(() => fill(this.#place, make("span", "", this.#doing), bar, cancel), quiet);

    const answer = await ask(route, query, signal, (share) => { bar.value = share; });
    if (signal.aborted) return;
    if (answer instanceof Failure) return this.#fail(answer, again);
    this.clear();
    use(answer);
  }

  /**
   * @param {...(Node | string)} words
   * @returns {void}
   */
  say(...words) {
    const message = make("p", "", ...words);
    message.role = "status";
    fill(this.#place, message);
  }

  /**
   * @param {Failure} failure
   * @param {() => void} again
   * @returns {void}
   */
  #fail(failure, again) {
    const hadFocus = this.#place.contains(document.activeElement);
    this.clear();
    const cause = this.onFailure(failure) || failure.message;
    const told = failure.offers.length > 0 ? "As it is typed, that is no sticker for these labels" : cause;
    const reason = told.replace(/^[a-z]/, (letter) => letter.toUpperCase()); // but not of text in quotes
    const offers = failure.offers.map(({ text, changes }) => button(text, () => this.onOffer(changes)));
    const message = make("p", offers.length > 0 ? "hint" : "error", /[.?]$/.test(reason) ? reason : `${reason}.`);
    message.role = "alert";
    const retry = button("Try again", again);
    fill(this.#place, ...(offers.length > 0 ? [make("span", "offers", ...offers)] : []), message);
    if (failure.command) this.#place.append(commandView(failure.command));
    if (!failure.lasting) this.#place.append(retry);
    if (hadFocus) retry.focus();
  }
}
