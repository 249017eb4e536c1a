import { counted, someOf } from "../base/wording.ts";
import type { PageFacts } from "../format/manifest.ts";
import {
  NAVIGATION_INPUT,
  type PageLink,
  POSTS_INPUT,
  RELATIONS_INPUT,
} from "../format/navigation.ts";
import { pageUrl, canonicalPath } from "../format/urls.ts";
import { relationsOf } from "./related.ts";
import { navigationTree } from "./tree.ts";

/** The tree is always made. The rest costs more, or changes oftener, and is made only where a page includes it. */
export function navigationInputs(
  files: ReadonlyMap<string, { page?: PageFacts }>,
  mount: string,
  included: ReadonlySet<string>,
): { inputs: Map<string, unknown>; warnings: string[] } {
  const pages = [...files].flatMap(([path, { page }]): [string, PageFacts][] =>
    page && !page.hidden && !page.isStub ? [[path, page]] : [],
  );
  const { tree, problems } = navigationTree(pages, mount);
  const inputs = new Map<string, unknown>([[NAVIGATION_INPUT, tree]]);
  if (included.has("prev-next")) {
    const posts = pages
      .filter(([, { type }]) => type === "post")
      .sort(([, a], [, b]) => (a.date ?? "").localeCompare(b.date ?? ""));
    inputs.set(
      POSTS_INPUT,
      posts.map(([path, { title }]): PageLink => [pageUrl(mount, path), title]),
    );
  }
  if (included.has("related")) {
    // The home page is about everything.
    const others = pages.filter(([path, { nav }]) => canonicalPath(path) !== "" && !nav?.excluded);
    inputs.set(RELATIONS_INPUT, relationsOf(others, mount));
  }
  // Other themes give `parent` meanings of their own.
  const isUsed = ["sidebar", "breadcrumbs", "prev-next"].some((name) => included.has(name));
  const warning = `${counted(problems.length, "page is", "pages are")} placed by path, for want of a parent: ${someOf(problems, 3)}. Correct parent.`;
  return { inputs, warnings: isUsed && problems.length > 0 ? [warning] : [] };
}
