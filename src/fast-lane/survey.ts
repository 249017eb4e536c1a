import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import glob from "fast-glob";
import { groupBy } from "../base/batches.ts";
import { parseYaml } from "../common/data-files.ts";
import { renderMarkdown, splitFrontMatter } from "../common/markdown/blocks.ts";
import { Unknown } from "../common/markdown/spans.ts";
import {
  type Feature,
  MARKDOWN_EXTENSION,
  type SourcePage,
  type Sources,
} from "../format/fast-lane.ts";
import { hash32 } from "../format/hash.ts";
import { urlStem } from "../format/url-stem.ts";
import { readChecked } from "../site/contents.ts";
import { decodeText } from "../site/decoding.ts";
import { extractPage } from "../site/page/extract.ts";
import { pagesOf, type Site, type SiteFile } from "../site/site.ts";
import { locate } from "./locate.ts";

const NOT_PAGES = [
  "**/node_modules/**",
  "vendor/**",
  "_site/**",
  "_includes/**",
  "_layouts/**",
  "_shared/**",
  "_drafts/**",
];

/** The last name of a path, as Jekyll would slug it. */
function nameOf(stem: string): string {
  return posix
    .basename(stem)
    .toLowerCase()
    .replace(/^\d{4}-\d\d?-\d\d?-|[^\p{L}\p{N}]/gu, "");
}

function settingsIn(head: string): Partial<Record<string, unknown>> {
  try {
    return { ...(parseYaml(head.split("\n").slice(1, -1).join("\n")) as object) };
  } catch {
    return {};
  }
}

/**
 * Finds the page that each Markdown file became, and whether the edge's renderer reproduces it. The
 * page is told by its content, or failing that by its name and title, so no plugin is needed.
 */
export function surveySources(source: string, site: Site): Sources {
  const byName = groupBy(pagesOf(site), ({ path }) => nameOf(urlStem(`/${path}`)));
  const proven = new Set<Feature>();
  const paths = glob.sync("**/*.{md,markdown}", {
    cwd: source,
    ignore: NOT_PAGES,
    followSymbolicLinks: false,
  });
  const found = paths.sort().flatMap((path): Sources["pages"] => {
    const text = decodeText(readFileSync(join(source, path)));
    const parts = splitFrontMatter(text);
    if (!parts) {
      return [];
    }
    const { permalink, slug, title } = settingsIn(parts.head);
    const stems = [permalink, slug, `/${path.replace(MARKDOWN_EXTENSION, "").replace(/^_/, "")}`];
    const names = new Set(
      stems.flatMap((stem) => (typeof stem === "string" ? [nameOf(urlStem(stem))] : [])),
    );
    const candidates = [...names].flatMap((name) => byName.get(name) ?? []);
    const { page, content, obstacle, features = [] } = examine(parts.body, candidates);
    const titled = (): SiteFile[] =>
      candidates.filter(
        (file) => extractPage(readChecked(file).toString(), file.path).content.title === title,
      );
    const [only, ...others] = page ? [page] : titled();
    features.forEach((feature) => proven.add(feature));
    const facts = { hash: hash32(text), frontMatter: hash32(parts.head), content, obstacle };
    return only && others.length === 0 ? [[path, { page: only.path, ...facts }]] : [];
  });
  // Two files that claim one page leave it unknown whose it is.
  const claims = groupBy(found, ([, { page }]) => page);
  return {
    pages: found.filter(([, { page }]) => claims.get(page)?.length === 1),
    proven: [...proven].sort(),
  };
}

function examine(
  body: string,
  candidates: readonly SiteFile[],
): Pick<SourcePage, "content" | "obstacle"> & { page?: SiteFile; features?: Feature[] } {
  let obstacle = "Jekyll renders it otherwise than the edge would";
  for (const keepsHeadings of [false, true]) {
    try {
      const rendering = renderMarkdown(body, { keepsHeadings });
      const [match, ...others] = candidates.flatMap((page) => {
        const place = locate(readChecked(page).toString("latin1"), rendering);
        return place ? [{ page, content: { ...place, keepsHeadings } }] : [];
      });
      if (match && others.length === 0) {
        return { ...match, features: [...rendering.features] };
      }
    } catch (error) {
      if (!(error instanceof Unknown)) {
        throw error;
      }
      obstacle = `it has ${error.message}`;
    }
  }
  return { obstacle };
}
