// Turns the mouse and fingers into moves. Places run from 0 to 1 across the area.

/**
 * @typedef {object} Moves
 * @property {(from: number, to: number, factor: number) => void} move
 *   carries what is at one place to another, and makes the view factor times as wide
 * @property {(place: number) => void} tap
 */

/** How far a pointer can wander, in pixels, and still make a tap. */
const slop = 4;

/**
 * @param {SVGElement} area
 * @param {Moves} moves
 * @returns {void}
 */
export function listen(area, { move, tap }) {
  /** @type {Map<number, number>} each pointer's clientX */
  const pointers = new Map();
  let dragged = false;

  const box = () => area.getBoundingClientRect();

  /** @type {(clientX: number) => number} */
  const place = (clientX) => (clientX - box().left) / box().width;

  /** @returns {{middle: number, spread: number}} */
  const grip = () => {
    const [low, high] = [Math.min(...pointers.values()), Math.max(...pointers.values())];
    return { middle: place((low + high) / 2), spread: Math.max(high - low, 20) };
  };

  area.addEventListener("pointerdown", (event) => {
    area.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, event.clientX);
    dragged = pointers.size > 1;
  });
  area.addEventListener("pointermove", (event) => {
    const last = pointers.get(event.pointerId);
    if (last === undefined || (!dragged && Math.abs(event.clientX - last) < slop)) return;
    const before = grip();
    pointers.set(event.pointerId, event.clientX);
    dragged = true;
    move(before.middle, grip().middle, before.spread / grip().spread);
  });
  area.addEventListener("pointerup", (event) => {
    if (pointers.delete(event.pointerId) && !dragged) tap(place(event.clientX));
  });
  area.addEventListener("pointercancel", (event) => pointers.delete(event.pointerId));
  area.addEventListener("dblclick", (event) => move(place(event.clientX), place(event.clientX), 0.1));
  area.addEventListener("wheel", (event) => {
    event.preventDefault();
    const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30;
    const at = place(event.clientX);
    const doublings = Math.max(-3, Math.min(event.deltaY * pixels / (event.ctrlKey ? 40 : 120), 3));
    move(at, at - event.deltaX * pixels / box().width, 2 ** doublings);
  }, { passive: false });
}
