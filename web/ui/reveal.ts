/** Scrolls one box as little as it takes to show something in it. Unlike `scrollIntoView`, it leaves the page alone. */
export function revealWithin(box: Element | null, target: Element | null): void {
  if (!box || !target) return;
  const [outer, inner] = [box.getBoundingClientRect(), target.getBoundingClientRect()];
  const top = outer.top + box.clientTop;
  box.scrollTop += Math.min(inner.top - top, Math.max(0, inner.bottom - top - box.clientHeight));
}
