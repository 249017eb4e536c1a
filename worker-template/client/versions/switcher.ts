import { VERSIONS_ROUTE } from "../../../src/shared/routes.ts";
import type { ListedVersion, MikeVersion } from "../../../src/shared/versions/version-list.ts";
import corner from "../corner.css";
import { element, shadowHost } from "../dom.ts";
import type { Locale } from "../locale.ts";
import { followScreen } from "../screen.ts";
import theme from "../theme.css";
import { linkTo, routeBeside, switchUrl } from "./links.ts";
import css from "./switcher.css";

/** A tab's list is asked for again once it is this old, when the reader reaches for it. */
const FRESH_MS = 10_000;
/** A change that comes later than this after a key was made in the open menu, as an arrow opens it on macOS. */
const STEP_MS = 400;

type Choice = Pick<ListedVersion, "version" | "title" | "aliases" | "deprecated">;

/** The reader's own version stays, although it is hidden or has been removed. */
async function latestChoices(own: ListedVersion, known: Choice[]): Promise<Choice[]> {
  const response = await fetch(routeBeside(own, VERSIONS_ROUTE));
  const listed = ((await response.json()) as MikeVersion[]).map((entry) => ({
    ...entry,
    deprecated: entry.properties?.deprecated === true,
  }));
  const isOwn = ({ version }: Choice): boolean => version === own.version;
  return listed.some(isOwn)
    ? listed
    : (listed as Choice[]).toSpliced(known.findIndex(isOwn), 0, own);
}

/** In the page's `[data-edge-versions]`, or floating. */
export function addSwitcher(
  versions: readonly ListedVersion[],
  own: ListedVersion,
  locale: Locale,
): void {
  const { words, attributes } = locale;
  const place = document.querySelector("[data-edge-versions]");
  const select = element("select", { "aria-label": words.version, part: "select" });
  const box = place
    ? element("span", attributes, select)
    : element("nav", { ...attributes, class: "at-start", "aria-label": words.versions }, select);
  let choices: Choice[] = [];
  const reset = (): void => {
    select.value = own.version;
    box.querySelector("a")?.remove();
  };
  const offer = (given: Choice[]): void => {
    const options = given.map(({ version, title, aliases, deprecated }) => {
      const notes = deprecated ? [...aliases, words.deprecated] : aliases;
      return new Option(notes.length > 0 ? `${title} (${notes.join(", ")})` : title, version);
    });
    choices = given;
    // Replacing the options closes an open menu.
    if (
      options.length !== select.length ||
      options.some((one, at) => !one.isEqualNode(select[at] ?? null))
    ) {
      select.replaceChildren(...options);
      reset();
    }
  };
  offer(versions.filter((version) => !version.hidden || version === own));

  let listedAt = Date.now();
  const refresh = (): void => {
    if (Date.now() - listedAt > FRESH_MS) {
      listedAt = Date.now();
      latestChoices(own, choices).then(offer, console.warn);
    }
  };
  select.addEventListener("pointerenter", refresh);
  select.addEventListener("focus", refresh);

  const go = (): void => {
    if (select.value !== own.version) {
      location.assign(switchUrl(own, select.value));
    }
  };
  // In a closed menu, an arrow or a letter changes the value. That only proposes a version, until Enter.
  let steppedAt = -Infinity;
  select.addEventListener("keydown", (event) => {
    const { key, altKey } = event;
    steppedAt = altKey || ["Enter", " ", "F4", "Tab"].includes(key) ? -Infinity : performance.now();
    if (key === "Enter" && select.value !== own.version) {
      event.preventDefault();
      go();
    } else if (key === "Escape") {
      reset();
    }
  });
  select.addEventListener("keyup", () => (steppedAt = -Infinity));
  select.addEventListener("pointerdown", () => {
    steppedAt = -Infinity;
    reset();
  });
  select.addEventListener("change", () => {
    const chosen = choices[select.selectedIndex];
    box.querySelector("a")?.remove();
    if (performance.now() - steppedAt > STEP_MS) {
      go();
    } else if (chosen && chosen.version !== own.version) {
      box.append(linkTo(own, chosen, locale));
    }
  });
  box.addEventListener("focusout", (event) => {
    steppedAt = -Infinity;
    if (!box.contains(event.relatedTarget as Node | null) && !box.matches(":has(a:hover)")) {
      reset();
    }
  });
  window.addEventListener("pageshow", reset);

  const root = shadowHost("edge-versions", theme + corner + css);
  root.append(box);
  if (place) {
    place.append(root.host);
  } else {
    followScreen(root);
  }
}
