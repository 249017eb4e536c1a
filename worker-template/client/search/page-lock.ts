/** Whether it can scroll that way; for 0, either way. */
function hasRoom({ scrollTop, scrollHeight, clientHeight }: Element, way: number): boolean {
  return (way <= 0 && scrollTop >= 1) || (way >= 0 && scrollHeight - clientHeight - scrollTop >= 1);
}

/**
 * Keeps the page behind the dialog from scrolling, until it closes. Hiding the page's overflow would do that too, but it moves some
 * themes' sidebars, and sends others to the top.
 */
export function lockPageBehind(dialog: HTMLDialogElement, scroller: HTMLElement): void {
  const open = new AbortController();
  const hold = (event: WheelEvent | TouchEvent): void => {
    const isWheel = event instanceof WheelEvent;
    const isZoom = isWheel ? event.ctrlKey : event.touches.length > 1;
    // A reader who has zoomed in since it opened must be able to reach all of it.
    const isCut = dialog.getBoundingClientRect().width > (visualViewport?.width ?? Infinity) + 2;
    const isSideways = isWheel && Math.abs(event.deltaX) > Math.abs(event.deltaY);
    const scrollsOwn = event
      .composedPath()
      .some(
        (node) =>
          node instanceof Element &&
          (node === scroller
            ? !isSideways && hasRoom(scroller, isWheel ? event.deltaY : 0)
            : node.matches(".types") &&
              (isSideways || !isWheel) &&
              node.scrollWidth > node.clientWidth),
      );
    if (!isZoom && !isCut && !scrollsOwn && event.cancelable) {
      event.preventDefault();
    }
  };
  // On the window, since a browser scrolls over the backdrop without asking the dialog.
  const { signal } = open;
  addEventListener("wheel", hold, { passive: false, capture: true, signal });
  addEventListener("touchmove", hold, { passive: false, capture: true, signal });
  const onKey = (event: KeyboardEvent): void => {
    const pages = { PageDown: 1, PageUp: -1 }[event.key];
    if (pages && !event.ctrlKey) {
      event.preventDefault();
      scroller.scrollBy(0, pages * scroller.clientHeight);
    }
  };
  dialog.addEventListener("keydown", onKey, { signal });
  dialog.addEventListener(
    "close",
    () => {
      if (!dialog.open) {
        open.abort();
      }
    },
    { signal },
  );
}
