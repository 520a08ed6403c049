import { s } from "./dom.js";
import { hideTip } from "./figure.js";

/** @import { Scale } from "./figure.js" */

const PIXELS_A_KEY = 3;

/**
 * A point that the pointer or the arrow keys move up and down.
 * @param {{id: string, label: string, x: number, value: number, set: boolean, scale: Scale}} at
 * @param {{onmove: (value: number) => void, ondone: () => void, onclear: () => void}} to
 */
export function handle({ id, label, x, value, set, scale }, { onmove, ondone, onclear }) {
  /** @param {PointerEvent} down */
  function grab(down) {
    const held = new AbortController();
    const [bottom, top] = scale.range();
    hideTip();
    addEventListener(
      "pointermove",
      ({ clientY }) => onmove(scale.invert(Math.max(top, Math.min(bottom, scale(value) + clientY - down.clientY)))),
      { signal: held.signal },
    );
    for (const end of ["pointerup", "pointercancel"]) {
      addEventListener(
        end,
        () => {
          held.abort();
          ondone();
        },
        { signal: held.signal },
      );
    }
  }
  /** @param {KeyboardEvent} event */
  function press(event) {
    const rise = (event.key === "ArrowUp" ? 1 : event.key === "ArrowDown" ? -1 : 0) * (event.shiftKey ? 5 : 1);
    if (event.key === "Delete" || event.key === "Backspace") onclear();
    if (!rise) return;
    event.preventDefault();
    onmove(scale.invert(scale(value) - rise * PIXELS_A_KEY));
    ondone();
  }
  return s(
    "circle",
    {
      id,
      class: set ? "handle set" : "handle",
      cx: x,
      cy: scale(value),
      r: 6,
      tabindex: 0,
      role: "slider",
      "aria-label": label,
      "aria-orientation": "vertical",
      "aria-valuenow": value,
      onpointerdown: grab,
      onkeydown: press,
    },
    s("title", {}, `${label}. Drag it, or use the up and down arrows. Delete frees it.`),
  );
}
