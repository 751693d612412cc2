// Small helpers for the page. Text only ever enters it as text, never as markup.

/**
 * Returns the element with an id, which must be of the given kind.
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} kind
 * @returns {T}
 */
export function find(id, kind) {
  const element = document.getElementById(id);
  if (!(element instanceof kind)) throw new Error(`the page has no ${kind.name} #${id}`);
  return element;
}

/**
 * @param {string} id
 * @returns {HTMLElement}
 */
export function part(id) {
  return find(id, HTMLElement);
}

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {string} className
 * @param {...(Node | string)} children
 * @returns {HTMLElementTagNameMap[K]}
 */
export function make(tag, className, ...children) {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...children);
  return element;
}

/**
 * @param {string} text
 * @param {(button: HTMLButtonElement) => unknown} act
 * @returns {HTMLButtonElement}
 */
export function button(text, act) {
  const element = make("button", "", text);
  element.type = "button";
  element.addEventListener("click", () => act(element));
  return element;
}

/**
 * Moves the focus out of an element that is about to go, to the nearest part around it that stays.
 * @param {Element} element
 * @returns {void}
 */
function keepFocus(element) {
  if (!element.contains(document.activeElement)) return;
  const around = element.parentElement?.closest("[tabindex]") ?? part("opening");
  if (around instanceof HTMLElement) around.focus({ preventScroll: true });
}

/**
 * Replaces what an element holds.
 * @param {Element} element
 * @param {...(Node | string)} children
 * @returns {void}
 */
export function fill(element, ...children) {
  keepFocus(element);
  element.replaceChildren(...children);
}

/**
 * Empties the elements with these ids.
 * @param {...string} ids
 * @returns {void}
 */
export function empty(...ids) {
  for (const id of ids) fill(part(id));
}

/**
 * @param {Element} element
 * @param {boolean} shown
 * @returns {void}
 */
export function show(element, shown) {
  if (!shown) keepFocus(element);
  element.toggleAttribute("hidden", !shown);
}

/**
 * @param {HTMLElement} element
 * @param {boolean} suspended whether it stays in view, but cannot be used
 * @returns {void}
 */
export function suspend(element, suspended) {
  if (suspended) keepFocus(element);
  element.inert = suspended;
}

/**
 * Sets whether a button can be used. It keeps the focus either way, as a disabled one would not.
 * @param {string} id
 * @param {boolean} enabled
 * @returns {void}
 */
export function enable(id, enabled) {
  part(id).ariaDisabled = String(!enabled);
}

/**
 * @param {string} id of a button
 * @param {() => unknown} act
 * @returns {void}
 */
export function onClick(id, act) {
  part(id).addEventListener("click", () => part(id).ariaDisabled === "true" || act());
}

/**
 * Saves a text as a file.
 * @param {{name: string, text: string}} file
 * @param {string} [type]
 * @returns {void}
 */
export function save({ name, text }, type = "text/plain") {
  const href = URL.createObjectURL(new Blob([text], { type }));
  Object.assign(make("a", ""), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

/**
 * @param {string} id such as A014778
 * @returns {HTMLAnchorElement}
 */
export function oeisLink(id) {
  return Object.assign(make("a", "", id), { href: `https://oeis.org/${id}` });
}

/**
 * @param {string} form its id
 * @returns {HTMLInputElement[]} those of its fields that are in the URL
 */
function fieldsOf(form) {
  return [...part(form).querySelectorAll("input")].filter(({ dataset }) => "default" in dataset);
}

/** The fields that state the problem. */
export const problemFields = fieldsOf("problem");

/** Those of the other questions. Each knows the questions that it is for, and its name in their routes. */
export const questionFields = fieldsOf("question");

export const fields = [...problemFields, ...questionFields];

/**
 * @param {Element} element
 * @param {string} question
 * @returns {boolean}
 */
export function isFor(element, question) {
  return element.closest("[data-for]")?.getAttribute("data-for")?.split(" ").includes(question) ?? true;
}
