import { SWITCH_ROUTE } from "../../../src/shared/routes.ts";
import type { ListedVersion } from "../../../src/shared/versions/version-list.ts";
import { element } from "../dom.ts";
import { filled, type Locale } from "../locale.ts";

/** A route under the versions' base path, which answers even once this version has been removed. */
export function routeBeside({ path }: ListedVersion, route: string): string {
  return path.replace(/[^/]+\/$/, route);
}

/** An address that leads to this page in another version, and makes that the reader's choice. */
export function switchUrl(own: ListedVersion, to: string): string {
  const { pathname, search, hash } = location;
  const page = pathname.slice(own.paths.find((path) => pathname.startsWith(path))?.length) + search;
  const query = new URLSearchParams({ from: own.version, to, page });
  return `${routeBeside(own, SWITCH_ROUTE)}?${query}${hash}`;
}

export function linkTo(
  own: ListedVersion,
  { version, title }: Pick<ListedVersion, "version" | "title">,
  { words }: Locale,
): HTMLAnchorElement {
  const link = element("a", { rel: "nofollow" }, ...filled(words.goTo, { version: title }));
  const aim = (): void => {
    link.href = switchUrl(own, version);
  };
  aim();
  // The anchor in the address changes as the reader moves through the page.
  for (const type of ["pointerdown", "click"]) {
    link.addEventListener(type, aim);
  }
  return link;
}
