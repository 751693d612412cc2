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
 * Empties the elements with these ids.
 * @param {...string} ids
 * @returns {void}
 */
export function empty(...ids) {
  for (const id of ids) part(id).replaceChildren();
}

/**
 * Says whether a part of the page waits for the server.
 * @param {string} id
 * @param {boolean} busy
 * @returns {void}
 */
export function setBusy(id, busy) {
  part(id).setAttribute("aria-busy", String(busy));
}

/**
 * @param {string} id such as A014778
 * @returns {HTMLAnchorElement}
 */
export function oeisLink(id) {
  return Object.assign(make("a", "", id), { href: `https://oeis.org/${id}` });
}

/** The fields that state the problem. */
export const fields = /** @type {(HTMLInputElement | HTMLSelectElement)[]} */ (
  [...document.querySelectorAll("#problem [data-default]")]);
