// Turns the mouse and fingers into moves. Places run from 0 to 1 across the curve.

/**
 * @typedef {object} Moves
 * @property {(clientX: number) => number} placeOf
 * @property {(place: number, target: number, factor: number) => void} carry
 *   takes what is at a place to a target, and makes the view factor times as wide
 * @property {(held: boolean) => void} hold says whether a finger or a button is down
 * @property {(place: number) => void} tap
 * @property {(place: number) => void} point
 */

/** How far a pointer can wander, in pixels, and still make a tap. */
const slop = 4;

/**
 * @param {HTMLElement} surface
 * @param {Moves} moves
 * @returns {void}
 */
export function listen(surface, moves) {
  listenToPointers(surface, moves);
  const { placeOf, carry } = moves;
  surface.addEventListener("dblclick", ({ clientX }) => carry(placeOf(clientX), placeOf(clientX), 0.1));
  surface.addEventListener("wheel", (event) => {
    const zooms = event.ctrlKey || event.metaKey; // as a pinch on a touchpad does
    if (!zooms) return; // the page scrolls
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    const place = placeOf(event.clientX);
    carry(place, place, 2 ** Math.max(-1.5, Math.min(pixels / 60, 1.5)));
  }, { passive: false });
}

/**
 * @param {HTMLElement} surface
 * @param {Moves} moves
 * @returns {void}
 */
function listenToPointers(surface, { placeOf, carry, hold, tap, point }) {
  /** @type {Map<number, number>} each pointer's clientX */
  const pointers = new Map();
  let dragged = false;

  /** @returns {{middle: number, spread: number}} */
  const grip = () => {
    const [low, high] = [Math.min(...pointers.values()), Math.max(...pointers.values())];
    return { middle: placeOf((low + high) / 2), spread: Math.max(high - low, 20) };
  };

  surface.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    surface.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, event.clientX);
    dragged = pointers.size > 1;
    hold(true);
  });
  surface.addEventListener("pointermove", (event) => {
    const last = pointers.get(event.pointerId);
    if (last === undefined) return point(placeOf(event.clientX));
    if (!dragged && Math.abs(event.clientX - last) < slop) return;
    const before = grip();
    pointers.set(event.pointerId, event.clientX);
    dragged = true;
    carry(before.middle, grip().middle, before.spread / grip().spread);
  });
  for (const ending of /** @type {const} */ (["pointerup", "pointercancel"])) {
    surface.addEventListener(ending, (event) => {
      if (!pointers.delete(event.pointerId)) return;
      if (ending === "pointerup" && !dragged) tap(placeOf(event.clientX));
      hold(pointers.size > 0);
    });
  }
}
