import {
  LACKING_PARAMETER,
  type ListedVersion,
  VERSION_COOKIE,
} from "../../../src/shared/versions/version-list.ts";
import { element, shadowHost } from "../dom.ts";
import theme from "../theme.css";
import css from "./switcher.css";

const YEAR_SECONDS = 31_536_000;

/** The same page in another version if that has it, else its home page. */
async function counterpart(own: ListedVersion, other: ListedVersion): Promise<string> {
  const same =
    other.path +
    location.pathname.slice(own.paths.find((path) => location.pathname.startsWith(path))?.length);
  // A version that lacks the page leads to the default's, which this header then names.
  const response = await fetch(same, { method: "HEAD" }).catch(() => undefined);
  const hasIt =
    !response || (response.ok && response.headers.get("x-docs-version") === other.version);
  return hasIt ? same + location.search + location.hash : other.path;
}

async function switchTo(own: ListedVersion, other: ListedVersion): Promise<void> {
  // Choosing the default version clears the cookie, so that the reader follows later defaults too.
  const lifetime = other.isDefault ? 0 : YEAR_SECONDS;
  const base = other.path.replace(/\/[^/]+\/$/, "") || "/";
  document.cookie = `${VERSION_COOKIE}=${other.version}; path=${base}; max-age=${lifetime}; samesite=lax`;
  location.assign(await counterpart(own, other));
}

function labelOf({ title, aliases, deprecated }: ListedVersion): string {
  const notes = deprecated ? [...aliases, "deprecated"] : aliases;
  return notes.length > 0 ? `${title} (${notes.join(", ")})` : title;
}

/** In the page's `[data-edge-versions]`, or floating. */
export function addSwitcher(versions: readonly ListedVersion[], own: ListedVersion): void {
  const choices = versions.filter((version) => !version.hidden || version === own);
  const place = document.querySelector("[data-edge-versions]");
  const select = element(
    "select",
    { "aria-label": "Version", part: "select" },
    ...choices.map((choice) => element("option", {}, labelOf(choice))),
  );
  const reset = (): void => {
    select.selectedIndex = choices.indexOf(own);
  };
  reset();
  window.addEventListener("pageshow", reset);
  select.addEventListener("change", () => void switchTo(own, choices[select.selectedIndex] ?? own));
  const root = shadowHost("edge-versions", theme + css);
  place?.append(root.host);
  root.append(place ? select : element("nav", { "aria-label": "Versions" }, select));
}

/** The version that sent the reader here. It is taken out of the address, so that a copied link is the page's own. */
function takeLackingVersion(versions: readonly ListedVersion[]): ListedVersion | undefined {
  const url = new URL(location.href);
  const name = url.searchParams.get(LACKING_PARAMETER);
  if (name !== null) {
    url.searchParams.delete(LACKING_PARAMETER);
    history.replaceState(history.state, "", url);
  }
  return versions.find(({ version }) => version === name);
}

export function addNotice(versions: readonly ListedVersion[], own: ListedVersion): void {
  const current = versions.find(({ isDefault }) => isDefault) ?? own;
  const lacking = takeLackingVersion(versions);
  if (current === own && !own.deprecated && !lacking) {
    return;
  }
  const age =
    versions.indexOf(own) < versions.indexOf(current)
      ? "is newer than the current one"
      : "is not the current one";
  const link = element("a", { href: current.path }, `Go to ${current.title}`);
  link.addEventListener("click", (event) => {
    if (!event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      void switchTo(own, current);
    }
  });
  const root = shadowHost("edge-notice", theme + css);
  const text = lacking
    ? `Version ${lacking.title} does not have this page, so this is the one from ${own.title}. `
    : `Version ${own.title} ${own.deprecated ? "is no longer maintained" : age}. `;
  root.append(
    element(
      "aside",
      { "aria-label": "Version notice", part: "notice" },
      text,
      current !== own && link,
    ),
  );
  (
    document.querySelector("[data-edge-notice]") ??
    document.querySelector("main") ??
    document.body
  ).prepend(root.host);
}
