// Asks the routes: of the server, or of workers if the page is a static site.

import { sendToWorker } from "./workers.js";

/** @import {Offer, Query, Routes, Send} from "./types.js" */

/** Why a question got no answer. */
export class Failure extends Error {
  /** @param {{error: string, field?: string, command?: string, offers?: Offer[], lasting?: boolean}} reason */
  constructor({ error, field = "", command = "", offers = [], lasting = false }) {
    super(error);
    this.field = field;
    /** Does the same on the command line. */
    this.command = command;
    /** What may have been meant. */
    this.offers = offers;
    /** Asking again would not help. */
    this.lasting = lasting;
  }
}

const streamType = "application/x-stickers-progress";

/** @type {Send} */
async function sendToServer(route, query, signal, report) {
  const address = `api/v1/${route}?${new URLSearchParams(query)}`;
  const response = await fetch(address, { signal, headers: { Accept: streamType } });
  if (response.status === 431) return { status: 431, fileName: "", text: `{"error": "this is too long to ask"}` };
  if (!response.ok || !response.body) return { status: response.status, fileName: "", text: await response.text() };

  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let text = "";
  let head;
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    text += chunk.value;
    while (!head && text.includes("\n")) {
      const end = text.indexOf("\n");
      const line = JSON.parse(text.slice(0, end));
      text = text.slice(end + 1);
      if ("status" in line) head = line;
      else report(line.progress);
    }
  }
  return { status: head.status, fileName: head.file_name, text };
}

const isSite = document.getElementById("program") !== null;
const send = isSite ? sendToWorker : sendToServer;
const silence = isSite
  ? "the solver could not be loaded, or ran out of memory"
  : "the server does not answer: is “stickers serve” still running?";

/**
 * @template {keyof Routes} R
 * @param {R} route
 * @param {Query} query
 * @param {AbortSignal} signal stops the work too
 * @param {(share: number) => void} report hears how much of the current step is done
 * @returns {Promise<Routes[R] | Failure>}
 */
export async function ask(route, query, signal, report) {
  try {
    const { status, fileName, text } = await send(route, query, signal, report);
    if (status !== 200) return new Failure({ ...JSON.parse(text), lasting: status < 500 && status !== 429 });
    return fileName ? /** @type {Routes[R]} */ ({ name: fileName, text }) : JSON.parse(text);
  } catch {
    return new Failure({ error: silence });
  }
}
