// On a phone, a page that is wider than the screen stretches the box that `position: fixed` goes by, and the browser may
// shrink the page to fit. So what floats is placed by these variables, which describe the part that the reader sees:
//
//   --screen-zoom                            the `zoom` that undoes the page's scale; the others are lengths under it
//   --screen-left, -top, -right, -bottom     the distance from each edge of that box
//   --screen-width, -height
import { element } from "./dom.ts";

/** Scales are not exact. */
const TOLERANCE = 1.02;

/** Keeps the variables up to date on the root's host. Gives a function that fits them to a reader's own zoom too. */
export function followScreen(root: ShadowRoot): () => void {
  const screen = window.visualViewport;
  const box = root.appendChild(element("div"));
  box.style.cssText = "position:fixed;inset:0;visibility:hidden";
  let fitted = 1;
  const fit = (): void => {
    if (!screen) {
      return;
    }
    const { offsetLeft, offsetTop: top, width, height, scale } = screen;
    const { style } = root.host as HTMLElement;
    // In a right-to-left page, Chromium puts the box to the left of where offsets count from.
    const left =
      offsetLeft -
      (getComputedStyle(document.body).direction === "rtl" ? box.getBoundingClientRect().left : 0);
    const right = box.offsetWidth - left - width;
    const bottom = box.offsetHeight - top - height;
    fitted = Math.max(scale, 1);
    style.setProperty("--screen-zoom", String(1 / scale));
    for (const [name, length] of Object.entries({ left, top, right, bottom, width, height })) {
      style.setProperty(`--screen-${name}`, `${Math.round(length * scale)}px`);
    }
  };
  // A reader who zooms in wants things larger, and not buttons that follow them.
  const follow = (): void => {
    if (screen && screen.scale <= fitted * TOLERANCE) {
      fit();
    }
  };
  follow();
  screen?.addEventListener("resize", follow);
  screen?.addEventListener("scroll", follow);
  new ResizeObserver(follow).observe(box);
  return fit;
}
