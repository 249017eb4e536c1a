import { encodePath, NO_ORIGIN } from "../../shared/urls.ts";
import { linkResolver, parseUrl, withoutAnchor } from "../../site/links.ts";
import type { HeardFile, Hearing } from "../../store/feature.ts";

/** A page's note. */
export interface PageLinks {
  /** Within the site: each decoded path, mount included, and then its anchors as they are written. No anchor is "". */
  links: [path: string, ...anchors: string[]][];
  ids: string[];
}

export function listenForLinks(
  { file }: Pick<HeardFile, "file">,
  mount: string,
): Hearing<PageLinks> {
  const references = new Set<string>();
  const ids = new Set<string>();
  const own = NO_ORIGIN + encodePath(mount + file.path);
  let base = own;
  return {
    open(tag) {
      if (tag.count === 0) {
        return;
      }
      const { name } = tag;
      const id = tag.get("id");
      const anchor = name === "a" ? tag.get("name") : undefined;
      const reference = tag.get("href") ?? tag.get("src");
      if (id !== undefined) {
        ids.add(id);
      }
      if (anchor !== undefined) {
        ids.add(anchor);
      }
      if (reference && name === "base") {
        base = parseUrl(reference, base)?.href ?? base;
      } else if (reference && !name.startsWith("esi:")) {
        references.add(reference);
      }
    },
    end() {
      const resolve = linkResolver(base);
      const links = new Map<string, PageLinks["links"][number]>();
      for (const reference of references) {
        const page = withoutAnchor(reference);
        const anchor = reference.slice(page.length + 1).trimEnd();
        // Nothing but an edit of this page can break it.
        if (page === "" && base === own && ids.has(anchor)) {
          continue;
        }
        // ESI gives a variable's value at run time.
        const path = reference.includes("$(") ? undefined : resolve(page);
        if (path !== undefined) {
          const known = links.get(path) ?? [path];
          known.push(anchor);
          links.set(path, known);
        }
      }
      return { links: [...links.values()], ids: [...ids] };
    },
  };
}
