// A private site's button. It lies outside <body>, so that the site's selectors and scripts find the page as it was built.
import { CLIENT_ROUTE } from "../../../src/shared/routes.ts";
import corner from "../corner.css";
import { element, shadowHost } from "../dom.ts";
import { followScreen } from "../screen.ts";
import theme from "../theme.css";
import css from "./button.css";

/** The button moves up by this much at a time, until it clears the other buttons in its corner. */
const STEP_PX = 52;
const MAX_STEPS = 3;

/** Whether it is a fixed button, such as a theme's "back to top". */
function isFloatingControl(found: Element): boolean {
  const control = found.closest("a, button");
  return [control, control?.parentElement].some(
    (one) => one && getComputedStyle(one).position === "fixed",
  );
}

function coversControl(button: HTMLElement): boolean {
  const { left, right, top, bottom } = button.getBoundingClientRect();
  return [left, (left + right) / 2, right].some((x) =>
    [top, bottom].some((y) => document.elementsFromPoint(x, y).some(isFloatingControl)),
  );
}

function showButton(): void {
  const link = document.querySelector<HTMLAnchorElement>("a[data-edge-sign-out]");
  if (!link) {
    return;
  }
  link.remove();
  const button = element("button", { lang: "en", class: "at-end" }, "Sign out");
  button.addEventListener("click", () => {
    location.assign(link.href);
  });
  const root = shadowHost("edge-sign-out", theme + corner + css);
  root.append(button);
  document.documentElement.append(root.host);
  followScreen(root);

  // The search button takes the corner, and may not be there yet.
  let steps = document.querySelector(`script[src$="${CLIENT_ROUTE}"]`) ? 1 : 0;
  const place = (): void => {
    button.style.marginBottom = `${steps * STEP_PX}px`;
    if (steps < MAX_STEPS && coversControl(button)) {
      steps++;
      place();
    }
  };
  place();
  for (const type of ["load", "resize", "scrollend"]) {
    addEventListener(type, place);
  }
}

/** A browser may bring a page back from memory, whatever its headers said. */
async function leaveIfSignedOut(): Promise<void> {
  const { status, type } = await fetch(location.href, { method: "HEAD", redirect: "manual" });
  if (status === 401 || status === 403 || type === "opaqueredirect") {
    location.reload();
  }
}

document.currentScript?.remove();
// The link follows this script. The event comes once it has been parsed, and before any deferred script runs.
document.addEventListener("readystatechange", showButton, { once: true });
addEventListener("pageshow", ({ persisted }) => {
  if (persisted) {
    leaveIfSignedOut().catch(() => undefined);
  }
});
