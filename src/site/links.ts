import { copyOfText } from "../base/text.ts";
import { decodePath, NO_ORIGIN } from "../shared/urls.ts";

/** From the root, with nothing to decode or resolve, as most of a menu's links are. */
const PLAIN_PATH = /^(?:(?:\/[\w-][\w.-]*)+\/?|\/)$/;
const OTHER_SITE = /^https?:\/\/[a-z\d]/i;
const MAX_REMEMBERED = 20_000;

/** Pages of one folder have many of the same links, and a thread reads them one after another. */
let remembered = { folder: "", paths: new Map<string, string | undefined>() };

/**
 * Gives a function from a reference, less its `#anchor`, to the decoded path that it leads to. That gives
 * nothing for a link to another site. `base` is a URL, or an encoded path from the root.
 */
export function linkResolver(base: string): (reference: string) => string | undefined {
  const from = new URL(base, NO_ORIGIN);
  const isOwn = from.origin === NO_ORIGIN;
  const resolve = (reference: string): string | undefined => {
    if (isOwn && (PLAIN_PATH.test(reference) || OTHER_SITE.test(reference))) {
      return reference.startsWith("/") ? reference : undefined;
    }
    const target = URL.canParse(reference, from.href) ? new URL(reference, from) : undefined;
    const path = target?.origin === NO_ORIGIN ? decodePath(target.pathname) : undefined;
    return path?.replace(/\/{2,}/g, "/");
  };
  const folder = from.origin + from.pathname.slice(0, from.pathname.lastIndexOf("/"));
  if (remembered.folder !== folder || remembered.paths.size > MAX_REMEMBERED) {
    remembered = { folder, paths: new Map() };
  }
  const { paths } = remembered;
  const own = resolve("");
  return (reference) => {
    if (!paths.has(reference)) {
      // These lead to the page itself, and so are not the same for its neighbours.
      if (/^\s*(?:\?|$)/.test(reference)) {
        return own;
      }
      const copy = copyOfText(reference);
      paths.set(copy, resolve(copy));
    }
    return paths.get(reference);
  };
}

export function splitAnchor(reference: string): [page: string, anchor: string] {
  const hash = reference.indexOf("#");
  return hash === -1 ? [reference, ""] : [reference.slice(0, hash), reference.slice(hash + 1)];
}
