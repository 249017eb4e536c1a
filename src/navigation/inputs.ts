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

type Files = ReadonlyMap<string, { page?: PageFacts }>;

/** Whether the two make the same tree, with nothing to warn of. */
export function haveSameTree(before: Files, after: Files): boolean {
  const placeOf = ({ title, type, hidden, isStub, nav }: Partial<PageFacts> = {}): string =>
    JSON.stringify([title, type, hidden, isStub, nav]);
  return (
    before.size === after.size &&
    [...after].every(([path, { page }]) => {
      const was = before.get(path);
      const isSame =
        was !== undefined && (was.page === page || placeOf(was.page) === placeOf(page));
      return isSame && page?.nav?.parent === undefined;
    })
  );
}

/** Every site has the tree. The rest costs more, or changes oftener, and is made only where a page includes it. */
export function navigationInputs(
  files: Files,
  mount: string,
  { included, hasTree }: { included: ReadonlySet<string>; hasTree: boolean },
): { inputs: Map<string, unknown>; warnings: string[] } {
  const pages = [...files].flatMap(([path, { page }]): [string, PageFacts][] =>
    page && !page.hidden && !page.isStub ? [[path, page]] : [],
  );
  const { tree, problems } = navigationTree(hasTree ? [] : pages, mount);
  const inputs = new Map<string, unknown>(hasTree ? [] : [[NAVIGATION_INPUT, tree]]);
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
