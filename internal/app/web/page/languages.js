// The menu of labels: digits, every language, and a language's other rule sets.

import { ask, Failure } from "./api.js";
import { button, fill, find, make, onClick, part } from "./dom.js";
import { submit } from "./form.js";
import { Task } from "./task.js";

/** @import {Language} from "./types.js" */

const dialog = find("languages", HTMLDialogElement);
const search = find("language-search", HTMLInputElement);
const [sticker, words] = ["sticker", "words"].map((id) => find(id, HTMLInputElement));
const task = new Task("languages-status", "Loading…");

/** @type {Language} */
const digits = { tag: "", title: "Digits", sample_tape: "123", sample: "123" };

/** @type {Language[]} */
let offered = [];

/** @type {Language | undefined} whose rule sets are offered, in place of all languages */
let opened;

/** The titles of the tags that have been listed. */
const titles = new Map([["", digits.title]]);

/**
 * @param {Language} [language]
 * @returns {void}
 */
function offer(language) {
  opened = language;
  offered = [];
  search.value = "";
  search.focus();
  list();
  task.run("languages", { words: language?.tag ?? "" }, (found) => {
    offered = language ? found : [digits, ...found];
    for (const { tag, title } of found) titles.set(tag, title);
    list();
  });
}

/**
 * @param {string} text
 * @returns {string} without case or accents
 */
function plain(text) {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

/** @returns {Language[]} those that the search finds, with an exact tag or title first */
function matches() {
  const wanted = plain(search.value.trim());
  const found = offered.filter(({ tag, title, sample }) => plain(`${tag} ${title} ${sample}`).includes(wanted));
  const exact = found.filter(({ tag, title }) => plain(tag) === wanted || plain(title) === wanted);
  return [...new Set([...exact, ...found])];
}

/** @returns {void} */
function list() {
  const found = matches();
  const back = opened ? [make("li", "", button("‹ All languages", () => offer()))] : [];
  fill(part("language-list"), ...back, ...found.map(row));
  const count = found.length > 0 ? `${found.length} to choose from, each with a sample label.` : "Nothing matches.";
  fill(part("language-count"), offered.length > 0 ? count : "");
}

/**
 * @param {Language} language
 * @returns {HTMLElement}
 */
function row(language) {
  const choice = button("", () => choose(language));
  choice.className = "choice";
  choice.ariaCurrent = String(language.tag === words.value);
  choice.append(make("b", "", language.title), " ", make("span", "hint", `${language.sample_tape}: `,
    make("bdi", "", language.sample)));
  if (opened || language === digits) return make("li", "", choice);
  const sets = button("Variants ›", () => offer(language));
  sets.ariaLabel = `Variants of ${language.title}`;
  return make("li", "", choice, sets);
}

/**
 * Returns the sticker that was typed if it suits the labels, and otherwise one from their sample.
 * @param {Language} language
 * @returns {string}
 */
function stickerFor({ tag, sample }) {
  const typed = sticker.value;
  if (typed === ".") return typed;
  if (tag === "") return words.value === "" ? typed : "1";
  const letters = [...sample.toLowerCase()].filter((char) => /\p{L}/u.test(char));
  const isLatin = letters.includes("e") || (/[a-z]/.test(sample) && !tag.includes("roman"));
  const suits = words.value !== "" && (letters.includes(typed) || (isLatin && /^[a-z/]+$/i.test(typed)));
  if (suits) return typed;
  return letters.includes("e") ? "e" : letters.at(-1) ?? ".";
}

/**
 * @param {Language} language
 * @returns {void}
 */
function choose(language) {
  sticker.value = stickerFor(language);
  if ((words.value === "") !== (language.tag === "")) find("of", HTMLInputElement).value = "";
  words.value = language.tag;
  for (const field of language.tag ? ["base", "width"].map((id) => find(id, HTMLInputElement)) : []) {
    field.value = field.defaultValue; // it has no meaning for words
  }
  dialog.close();
  submit();
  render();
}

onClick("words-menu", () => {
  dialog.showModal();
  offer();
});
onClick("close-languages", () => dialog.close());
dialog.addEventListener("close", () => task.clear());
search.addEventListener("input", list);
search.addEventListener("keydown", (event) => {
  const [best] = matches();
  if (event.key !== "Enter" || !best) return;
  event.preventDefault(); // or the key would press the menu's button, which gets the focus back
  choose(best);
});

/** @returns {void} */
export function render() {
  const tag = words.value;
  part("words-menu").textContent = titles.get(tag) ?? "Words";
  if (titles.has(tag)) return;
  titles.set(tag, "Words"); // so that it is asked for only once
  ask("languages", { words: tag }, new AbortController().signal, () => {}).then((sets) => {
    if (sets instanceof Failure) return;
    const own = sets.find((set) => set.tag === tag || set.tag.split("/")[1] === tag.split("/")[1]);
    if (own) titles.set(tag, own.title);
    render();
  });
}
