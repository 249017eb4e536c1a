import { counted, someOf } from "../../base/wording.ts";
import type { PageFacts } from "../../shared/format/manifest.ts";
import {
  type NavigationNode,
  type PageLink,
  POSTS_INPUT,
  RELATIONS_INPUT,
} from "../../shared/format/navigation.ts";
import { compareText } from "../../shared/text.ts";
import { canonicalPath, pageUrl } from "../../shared/urls.ts";
import { mayAppear, pagesFor } from "../../shared/visibility.ts";
import type { MenuItem } from "../../site/fragments/draft.ts";
import { treeOfMenu } from "./menu.ts";
import { relationsOf } from "./related.ts";
import { navigationTree } from "./tree.ts";

/** The tree is one blob, which the Worker holds in memory. */
const MAX_TREE_PAGES = 250_000;

type Files = ReadonlyMap<string, { page?: PageFacts }>;

/** Whether the earlier release's tree can be reused. Never if a page has a `parent`, since its warnings must be worked out again. */
export function haveSameTree(before: Files, after: Files): boolean {
  const placeOf = ({ title, type, flags, nav }: Partial<PageFacts> = {}): string =>
    JSON.stringify([title, type, flags, nav]);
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

/** Every site has the tree. `included` are the names of the fragments that its pages include. */
export function treeInput(
  files: Files,
  mount: string,
  included: ReadonlySet<string>,
  menu: readonly MenuItem[] | undefined,
): { tree: NavigationNode[]; warnings: string[] } {
  if (menu) {
    return treeOfMenu(menu, files, mount);
  }
  const pages = pagesFor(files, "lists");
  if (pages.length > MAX_TREE_PAGES) {
    return {
      tree: [],
      warnings: [
        `The page tree is empty, since the site has over ${counted(MAX_TREE_PAGES, "page")}. To have one, give the site a menu of its own under edge.navigation.`,
      ],
    };
  }
  const { tree, problems } = navigationTree(pages, mount);
  // Other themes give `parent` meanings of their own, so only a site that shows the tree is warned.
  const isShown = ["sidebar", "breadcrumbs", "prev-next"].some((name) => included.has(name));
  const warning = `${counted(problems.length, "page is", "pages are")} placed by path, since their parent is not clear: ${someOf(problems, 3)}. Correct parent.`;
  return { tree, warnings: isShown && problems.length > 0 ? [warning] : [] };
}

/** The order of posts and the related pages cost more than the tree, so they are made only for a site that includes them. */
export function optionalInputs(
  files: Files,
  mount: string,
  included: ReadonlySet<string>,
): Map<string, unknown> {
  const inputs = new Map<string, unknown>();
  const pages = included.size > 0 ? pagesFor(files, "lists") : [];
  if (included.has("prev-next")) {
    const posts = pages
      .filter(([, { type }]) => type === "post")
      .sort(([, a], [, b]) => compareText(a.date, b.date));
    inputs.set(
      POSTS_INPUT,
      posts.map(([path, { title }]): PageLink => [pageUrl(mount, path), title]),
    );
  }
  if (included.has("related")) {
    // The home page is left out, since it touches on every topic and would be related to every page.
    const others = pages.filter(
      ([path, page]) => canonicalPath(path) !== "" && mayAppear(page, "tree"),
    );
    inputs.set(RELATIONS_INPUT, relationsOf(others, mount));
  }
  return inputs;
}
