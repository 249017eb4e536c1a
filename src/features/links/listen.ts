import { decodePath, encodePath, NO_ORIGIN } from "../../shared/urls.ts";
import type { Tag } from "../../site/html/tag.ts";
import { urlsInAttribute } from "../../site/html/urls.ts";
import { linkResolver, parseUrl, withoutAnchor } from "../../site/links.ts";
import type { HeardFile, Hearing } from "../../store/feature.ts";

/** A page's note. */
export interface PageLinks {
  /** Within the site: each decoded path, mount included, and then its anchors as they are written. No anchor is "". */
  links: [path: string, ...anchors: string[]][];
  ids: string[];
  refresh?: Refresh;
}

/** Where a page's `<meta http-equiv="refresh">` leads. */
export interface Refresh {
  path: string;
  /** Only if the URL names one. */
  host?: string;
  /** It waits, or adds a query or an anchor, so a page that names itself there is meant to. */
  mayReturn?: true;
}

/** By element: the attributes that a browser takes as URLs. On any other, `href` and `src` mean what a script says. */
const URL_ATTRIBUTES = new Map(
  Object.entries({
    "a area": ["href"],
    "script iframe frame embed audio track input": ["src"],
    "img source": ["src", "srcset"],
    "use image": ["href", "xlink:href"],
    link: ["href", "imagesrcset"],
    video: ["src", "poster"],
    object: ["data"],
  }).flatMap(([names, attributes]) => names.split(" ").map((name) => [name, attributes] as const)),
);
/** ESI or a script's templates fill these in at run time. `{{ site.url }}` is Liquid that was never rendered. */
const PLACEHOLDER = /\$[({]|<%|\{\{(?!-?\s*(?:site|page)\.)/;
const FROM_THE_ROOT = /^\s*\//;
const REFRESH = /^\s*(\d+)[\d.]*\s*[;,\s]\s*(?:url\s*=\s*)?(?:"([^"]*)|'([^']*)|(\S.*))/is;
/** Seconds. */
const MIN_RELOAD = 10;

export function listenForLinks(
  { file, isIncluded }: Pick<HeardFile, "file" | "isIncluded">,
  mount: string,
): Hearing<PageLinks> {
  const references = new Set<string>();
  const ids = new Set<string>();
  const own = NO_ORIGIN + encodePath(mount + file.path);
  let baseHref: string | undefined;
  let refresh: string | undefined;
  return {
    open(tag) {
      if (tag.count === 0) {
        return;
      }
      const { name } = tag;
      const id = tag.get("id");
      const anchor = name === "a" ? tag.get("name") : undefined;
      if (id !== undefined) {
        ids.add(id);
      }
      if (anchor !== undefined) {
        ids.add(anchor);
      }
      if (name === "base") {
        baseHref ??= tag.get("href");
      } else if (name === "meta" && tag.get("http-equiv")?.toLowerCase() === "refresh") {
        refresh ??= tag.get("content");
      }
      addReferences(tag, references);
    },
    end() {
      const base = (baseHref && parseUrl(baseHref, own)?.href) || own;
      const resolve = linkResolver(base);
      const links = new Map<string, PageLinks["links"][number]>();
      for (const reference of references) {
        const page = withoutAnchor(reference);
        const anchor = reference.slice(page.length + 1).trimEnd();
        // Nothing but an edit of this page can break it.
        if (page === "" && base === own && ids.has(anchor)) {
          continue;
        }
        // An included file's relative URLs mean something else in each page that includes it.
        const isUnknown = PLACEHOLDER.test(reference) || (isIncluded && !FROM_THE_ROOT.test(page));
        const path = isUnknown ? undefined : resolve(page);
        if (path !== undefined) {
          const known = links.get(path) ?? [path];
          known.push(anchor);
          links.set(path, known);
        }
      }
      const target = refresh && !isIncluded ? refreshOf(refresh, base) : undefined;
      return { links: [...links.values()], ids: [...ids], refresh: target };
    },
  };
}

function addReferences(tag: Tag, references: Set<string>): void {
  for (const attribute of URL_ATTRIBUTES.get(tag.name) ?? []) {
    const value = tag.get(attribute);
    if (!value) {
      continue;
    }
    if (!attribute.endsWith("srcset")) {
      // Scripts often add the sprite that `<use href="#icon">` names.
      references.add(tag.name === "use" ? withoutAnchor(value) : value);
    } else if (!PLACEHOLDER.test(value)) {
      urlsInAttribute(attribute, value).forEach(({ text }) => references.add(text));
    }
  }
}

function refreshOf(content: string, base: string): Refresh | undefined {
  const [, seconds, doubled, single, bare] = REFRESH.exec(content) ?? [];
  const reference = doubled ?? single ?? bare;
  const url = reference && !PLACEHOLDER.test(reference) ? parseUrl(reference, base) : undefined;
  const path = url?.protocol.startsWith("http") ? decodePath(url.pathname) : undefined;
  if (!url || path === undefined) {
    return undefined;
  }
  return {
    path: path.replace(/\/{2,}/g, "/"),
    host: url.origin === NO_ORIGIN ? undefined : url.host,
    mayReturn: Number(seconds) >= MIN_RELOAD || /[?#]/.test(url.href) ? true : undefined,
  };
}
