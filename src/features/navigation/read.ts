import { hash32 } from "../../shared/format/hash.ts";
import { urlStem } from "../../shared/format/url-stem.ts";
import { encodePath } from "../../shared/urls.ts";
import { linkResolver, withoutAnchor } from "../../site/links.ts";
import { pageText } from "../../site/page/extract.ts";
import type { PageFindings, PageReading } from "../../store/feature.ts";
import { topicsOf } from "../search/topics.ts";

const MAX_LINKS = 50;

export function readForRelated({ path, page, mount }: PageReading): PageFindings {
  const written = page.blocks.flatMap(({ links }) => links?.map(([href]) => href) ?? []);
  const resolve = linkResolver(encodePath(mount + path));
  const hashes = written
    .flatMap((href) => (href === "" ? [] : (resolve(withoutAnchor(href)) ?? [])))
    .map((to) => hash32(urlStem(to)));
  return {
    facts: {
      topics: topicsOf(pageText(page.content).text),
      links: [...new Set(hashes)].slice(0, MAX_LINKS),
    },
  };
}
