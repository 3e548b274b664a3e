// Panels and results arrive at any moment, and move what is below them. A browser drops a click whose control has moved
// from under the pointer since the button went down.

const CONTROLS =
  "button, summary, a[href], label:has([type=checkbox], [type=radio]), [type=checkbox], [role=button], [role=treeitem]";

/** A hand that moves further means to drag: to select text, or to take the press back. */
const STEADY_PX = 6;

/** A press stays with the control that it began on, for as long as the pointer keeps still. */
export function holdPresses(): void {
  document.addEventListener("pointerdown", ({ target, pointerId, pointerType, button, screenX, screenY }) => {
    // A finger's tap is aimed by the browser, and Monaco captures the pointer for itself.
    if (pointerType === "touch" || button !== 0 || !(target instanceof Element)) return;
    if (!target.closest(CONTROLS) || target.closest(".monaco-editor")) return;
    target.setPointerCapture(pointerId);
    const press = new AbortController();
    const listeners = { signal: press.signal };
    const letGoIfDragged = (event: PointerEvent) => {
      const dragged = Math.hypot(event.screenX - screenX, event.screenY - screenY) > STEADY_PX;
      if (dragged && target.hasPointerCapture(pointerId)) target.releasePointerCapture(pointerId);
    };
    document.addEventListener("pointermove", letGoIfDragged, listeners);
    for (const end of ["pointerup", "pointercancel"]) document.addEventListener(end, () => press.abort(), listeners);
  });
}
