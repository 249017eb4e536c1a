import { decodePath } from "../../../src/shared/urls.ts";
import {
  GONE_PARAMETER,
  LACKING_PARAMETER,
  type ListedVersion,
  MISSING_PARAMETER,
} from "../../../src/shared/versions/version-list.ts";
import { takeParameter } from "../address.ts";
import { element, shadowHost } from "../dom.ts";
import { filled, type Locale } from "../locale.ts";
import { suggestionsFor } from "../not-found/list.ts";
import theme from "../theme.css";
import { linkTo } from "./links.ts";
import css from "./notice.css";

/** Says why the reader is not where they asked to be, or else that this version is not the current one. */
export function addNotice(
  versions: readonly ListedVersion[],
  own: ListedVersion,
  { edge, locale }: { edge: URL; locale: Locale },
): void {
  const { words, attributes } = locale;
  const current = versions.find(({ isDefault }) => isDefault) ?? own;
  const [from, missing, gone] = [LACKING_PARAMETER, MISSING_PARAMETER, GONE_PARAMETER].map(
    takeParameter,
  );
  const lacking = versions.find(({ version }) => version === from);
  const age = versions.indexOf(own) < versions.indexOf(current) ? words.newer : words.older;
  const standing = own.deprecated ? words.unmaintained : current !== own && age;
  const usual = lacking ? words.borrowed : standing;
  const sentences = [
    gone !== undefined && words.gone,
    missing === undefined ? usual : words.missing,
  ].filter((sentence) => sentence !== false);
  if (sentences.length === 0) {
    return;
  }
  const notice = element(
    "aside",
    { ...attributes, "aria-label": words.notice, part: "notice" },
    ...filled(`${sentences.join(" ")} `, { version: own.title, other: lacking?.title }),
    current !== own && missing === undefined && linkTo(own, current, locale),
  );
  const root = shadowHost("edge-notice", theme + css);
  root.append(notice);
  const places = ["[data-edge-notice]", "main, [role=main]"];
  (
    places.map((selector) => document.querySelector(selector)).find(Boolean) ?? document.body
  ).prepend(root.host);
  clearFixedHeader(root.host as HTMLElement);
  if (missing !== undefined) {
    suggestionsFor(edge, (decodePath(own.path) ?? "") + missing, locale).then((list) => {
      notice.append(list ?? "");
    }, console.warn);
  }
}

/** A theme with a fixed header leaves room for it only above its own content. */
function clearFixedHeader(host: HTMLElement): void {
  const top = host.getBoundingClientRect().top + scrollY;
  for (const node of document.elementsFromPoint(innerWidth / 2, top + 1)) {
    const { bottom } = node.getBoundingClientRect();
    if (getComputedStyle(node).position === "fixed" && bottom < innerHeight / 2) {
      host.style.paddingTop = `${bottom - top}px`;
    }
  }
}
