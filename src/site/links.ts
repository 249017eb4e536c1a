import { copyOfText } from "../base/text.ts";
import { decodePath, NO_ORIGIN } from "../shared/urls.ts";

/** An absolute path that needs no decoding or resolving. Most links in menus are such, and can skip the URL parser. */
const PLAIN_PATH = /^(?:(?:\/[\w-][\w.-]*)+\/?|\/)$/;
const OTHER_SITE = /^https?:\/\/[a-z\d]/i;
/** An empty or query-only reference leads to the page that has it, so its target cannot be cached for the whole folder. */
const SAME_PAGE = /^\s*(?:\?|$)/;
const MAX_REMEMBERED = 20_000;

/** Takes a reference without its `#anchor`. */
type Resolver<Target> = (reference: string) => Target | undefined;

/** Caches resolved links for one folder at a time. A folder's pages share many links, and a thread reads them in a row. */
export class FolderCache<Target> {
  private context = "";
  private targets = new Map<string, Target | null>();

  /** `base` is the URL that `resolve` starts from, and `setting` is all else that it depends on. */
  resolver(base: string, resolve: Resolver<Target>, setting = ""): Resolver<Target> {
    const path = base.replace(/[?#].*/s, "");
    const context = `${setting} ${path.slice(0, path.lastIndexOf("/"))}`;
    if (this.context !== context || this.targets.size > MAX_REMEMBERED) {
      this.context = context;
      this.targets = new Map();
    }
    const { targets } = this;
    const own = resolve("");
    return (reference) => {
      const known = reference === "" ? own : targets.get(reference);
      if (known !== undefined || reference === "") {
        return known ?? undefined;
      }
      const copy = copyOfText(reference);
      const target = resolve(copy);
      if (!SAME_PAGE.test(copy)) {
        targets.set(copy, target ?? null);
      }
      return target;
    };
  }
}

/** Stands in for `URL.parse`, which Node 20 lacks. */
export function parseUrl(reference: string, base: string): URL | undefined {
  return URL.canParse(reference, base) ? new URL(reference, base) : undefined;
}

const paths = new FolderCache<string>();

/** Resolves links to decoded paths, or to undefined if they leave the site. `base` is a URL, or an encoded path from the root. */
export function linkResolver(base: string): Resolver<string> {
  const { href, origin } = new URL(base, NO_ORIGIN);
  return paths.resolver(href, (reference) => {
    if (origin === NO_ORIGIN && (PLAIN_PATH.test(reference) || OTHER_SITE.test(reference))) {
      return reference.startsWith("/") ? reference : undefined;
    }
    const target = parseUrl(reference, href);
    const path = target?.origin === NO_ORIGIN ? decodePath(target.pathname) : undefined;
    return path?.replace(/\/{2,}/g, "/");
  });
}

export function withoutAnchor(reference: string): string {
  const hash = reference.indexOf("#");
  return hash === -1 ? reference : reference.slice(0, hash);
}
