import { Parser } from "htmlparser2";
import { decodePath, encodePath, NO_ORIGIN } from "../common/urls.ts";
import { readChecked } from "./contents.ts";
import { decodePage } from "./decoding.ts";
import type { SiteFile } from "./site.ts";

export interface PageLinks {
  /** Within the site: decoded paths that include the mount, each with its `#anchor` if it has one. */
  links: [path: string, anchor: string][];
  ids: string[];
}

/** `url` is the page's own decoded path, mount included. */
export function linksIn(html: string, url: string): PageLinks {
  const references = new Set<string>();
  const ids: string[] = [];
  let base = NO_ORIGIN + encodePath(url);
  new Parser({
    onopentag(tag, { href, src, id, name }) {
      ids.push(...[id, tag === "a" ? name : undefined].filter((value) => value !== undefined));
      if (tag === "base" && href && URL.canParse(href, base)) {
        base = new URL(href, base).href;
      } else if (!tag.startsWith("esi:") && !(href ?? src)?.includes("$(")) {
        references.add(href ?? src ?? "");
      }
    },
  }).end(html);

  return { links: resolveLinks([...references], base), ids };
}

/** `base` is a URL, or an encoded path from the root. Links to other sites are left out. */
export function resolveLinks(references: readonly string[], base: string): PageLinks["links"] {
  const from = new URL(base, NO_ORIGIN).href;
  return references.flatMap((reference): PageLinks["links"] => {
    const target =
      reference !== "" && URL.canParse(reference, from) ? new URL(reference, from) : undefined;
    const path = target?.origin === NO_ORIGIN ? decodePath(target.pathname) : undefined;
    return target && path !== undefined
      ? [[path.replace(/\/{2,}/g, "/"), decodePath(target.hash.slice(1)) ?? ""]]
      : [];
  });
}

/** Runs in a thread. */
export function scanLinks({
  files,
  mount,
}: {
  files: SiteFile[];
  mount: string;
}): [string, PageLinks][] {
  return files.map((file) => [
    file.path,
    linksIn(decodePage(readChecked(file), file.type), mount + file.path),
  ]);
}
