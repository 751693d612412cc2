// The static site's workers. Each runs the Go program, and answers one question at a time.

/** @import {Query, Reply, Send} from "./types.js" */

/**
 * @typedef {{route: string, query: Query, report: (share: number) => void,
 *   resolve: (reply: Reply) => void, reject: (reason: unknown) => void}} Job
 * @typedef {{worker: Worker, ready: boolean, job?: Job, lastRoute?: string}} Hand
 */

/** Most answers come sooner than a new worker would. So many milliseconds pass before one is started or ended. */
const patience = 150;

/** A worker keeps its memory, so few are kept idle. */
const mostIdle = 2;

/** @type {Set<Hand>} */
const hands = new Set();
/** @type {Job[]} */
let waiting = [];
/** @type {Promise<WebAssembly.Module> | undefined} */
let program;
let hiring = 0;

/** @returns {Promise<WebAssembly.Module>} */
async function compile() {
  const response = await fetch("stickers.wasm.gz");
  if (!response.ok) throw new Error(response.statusText);
  let bytes = await response.arrayBuffer();
  const isPacked = new DataView(bytes).getUint16(0) === 0x1f8b; // some servers have the browser unpack it
  if (isPacked) {
    bytes = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
  }
  return WebAssembly.compile(bytes);
}

/** @returns {Promise<void>} */
async function hire() {
  /** @type {Hand} */
  const hand = { worker: new Worker("worker.js"), ready: false };
  hands.add(hand);
  hand.worker.addEventListener("message", ({ data }) => hear(hand, data));
  hand.worker.addEventListener("error", () => lose(hand));
  program ??= compile();
  try {
    hand.worker.postMessage(await program);
  } catch {
    program = undefined;
    lose(hand);
  }
}

/**
 * @param {Hand} hand
 * @returns {void}
 */
function dismiss(hand) {
  hand.worker.terminate();
  hands.delete(hand);
}

/**
 * Fails a broken worker's job, or all that waited for it to start.
 * @param {Hand} hand
 * @returns {void}
 */
function lose(hand) {
  dismiss(hand);
  const failed = hand.ready ? [hand.job] : waiting.splice(0);
  for (const job of failed) job?.reject(new Error("the worker has ended"));
  dispatch();
}

/**
 * @param {Hand} hand
 * @param {{ended?: true, progress?: number, status: number, fileName: string, body?: Uint8Array}} message
 * @returns {void}
 */
function hear(hand, { ended, progress, status, fileName, body }) {
  if (ended) return lose(hand);
  if (progress !== undefined) return hand.job?.report(progress);
  if (body) hand.job?.resolve({ status, fileName, text: new TextDecoder().decode(body) });
  hand.ready = true;
  hand.job = undefined;
  dispatch();
}

/** @returns {Hand[]} */
function idle() {
  return [...hands].filter(({ ready, job }) => ready && !job);
}

/** @returns {void} */
function dispatch() {
  while (waiting.length > 0 && idle().length > 0) {
    const [job] = waiting.splice(0, 1);
    const hand = idle().find(({ lastRoute }) => lastRoute === job.route) ?? idle()[0]; // it may have the tables
    Object.assign(hand, { job, lastRoute: job.route });
    hand.worker.postMessage({ route: job.route, query: String(new URLSearchParams(job.query)) });
  }
  idle().slice(mostIdle).forEach(dismiss);
  clearTimeout(hiring);
  const isStarting = [...hands].some(({ ready }) => !ready);
  if (waiting.length === 0 || isStarting) return;
  if (hands.size === 0) hire();
  else hiring = setTimeout(hire, patience);
}

/**
 * Drops a job. A worker cannot be interrupted, so one that does not finish soon is ended.
 * @param {Job} job
 * @returns {void}
 */
function drop(job) {
  waiting = waiting.filter((other) => other !== job);
  job.reject(new Error("the work was stopped"));
  setTimeout(() => {
    [...hands].filter((hand) => hand.job === job).forEach(dismiss);
    dispatch();
  }, patience);
}

/** @type {Send} */
export function sendToWorker(route, query, signal, report) {
  return new Promise((resolve, reject) => {
    const job = { route, query, report, resolve, reject };
    signal.addEventListener("abort", () => drop(job));
    waiting.push(job);
    dispatch();
  });
}
