import { copyOfText } from "../base/text.ts";
import { decodePath, NO_ORIGIN } from "../shared/urls.ts";

/** From the root, with nothing to decode or resolve, as most of a menu's links are. */
const PLAIN_PATH = /^(?:(?:\/[\w-][\w.-]*)+\/?|\/)$/;
const OTHER_SITE = /^https?:\/\/[a-z\d]/i;
/** These lead to the page itself, and so not where its neighbours' do. */
const SAME_PAGE = /^\s*(?:\?|$)/;
const MAX_REMEMBERED = 20_000;

/** Takes a reference without its `#anchor`. */
type Resolver<Target> = (reference: string) => Target | undefined;

/** Remembers where references lead. Pages of one folder have many of the same, and a thread reads them one after another. */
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

/** Gives nothing if it is no URL. `URL.parse` is not in Node 20. */
export function parseUrl(reference: string, base: string): URL | undefined {
  return URL.canParse(reference, base) ? new URL(reference, base) : undefined;
}

const paths = new FolderCache<string>();

/** To the decoded path, or to nothing for a link to another site. `base` is a URL, or an encoded path from the root. */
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
