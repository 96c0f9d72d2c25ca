/** What differs inside an iframe. */

/** Safari keeps the storage of such a frame only until it quits. */
export function isInForeignFrame(): boolean {
  try {
    return top?.location.origin !== location.origin;
  } catch {
    return true;
  }
}

/** The part of `element` that is on the screen. A frame is often taller than its window, and cannot ask how tall that is. */
export function visiblePart(element: Element): Promise<DOMRectReadOnly | undefined> {
  return new Promise((resolve) => {
    const observer = new IntersectionObserver(([entry]) => {
      observer.disconnect();
      resolve(entry?.isIntersecting ? entry.intersectionRect : undefined);
    });
    observer.observe(element);
  });
}
