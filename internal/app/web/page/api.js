// The server's JSON API. Tapes travel as decimal strings.

/**
 * @typedef {{title: string, words: ?string, first: ?string, more_than: ?string, at_least: ?string,
 *   last: ?string, reason: string, oeis: string[], oeis_from_zero: ?string, file_stem: string}} Answers
 * @typedef {{value: ?string}} Value
 * @typedef {{values: string[], more: boolean}} Solutions
 * @typedef {{label: string, note?: string, ticks: ?{at: number, label: string}[]}} Axis
 * @typedef {{x: string, excess: string, label: {text: string, sticker?: boolean}[]}} Tape
 * @typedef {{from: string, to: string, at?: string, log: boolean, zero: number, x_axis: Axis, y_axis: Axis,
 *   columns: {left: number, bottom: number, top: number}[], marks: {x: string, at: number}[], tapes: Tape[]}} Curve
 * @typedef {{answers: Answers, tally: Value, previous: Value, solutions: Solutions, curve: Curve}} Routes
 * @typedef {Record<string, string>} Query
 */

/** A refusal by the server, which may name the field at fault. */
export class Refusal extends Error {
  /**
   * @param {string} message
   * @param {string} [field]
   */
  constructor(message, field) {
    super(message);
    this.field = field;
  }
}

/**
 * @param {string} route
 * @param {Query} query
 * @returns {string}
 */
export function address(route, query) {
  return `api/v1/${route}?${new URLSearchParams(query)}`;
}

/** One line of requests. A new one cancels the last, which stops its work on the server too. */
export class Channel {
  #controller = new AbortController();

  /** @returns {void} */
  cancel() {
    this.#controller.abort();
    this.#controller = new AbortController();
  }

  /**
   * Returns undefined if a later request took over.
   * @template {keyof Routes} R
   * @param {R} route
   * @param {Query} query
   * @returns {Promise<Routes[R] | Refusal | undefined>}
   */
  async ask(route, query) {
    this.cancel();
    const { signal } = this.#controller;
    try {
      const response = await fetch(address(route, query), { signal });
      const body = response.status === 431 ? { error: "this is too long for the explorer" } : await response.json();
      if (signal.aborted) return undefined;
      return response.ok ? body : new Refusal(body.error, body.field);
    } catch {
      if (signal.aborted) return undefined;
      return new Refusal("the server does not answer: is “stickers serve” still running?");
    }
  }
}
