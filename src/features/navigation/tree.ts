import { groupBy } from "../../base/batches.ts";
import { quoted } from "../../base/wording.ts";
import type { PageFacts } from "../../shared/format/manifest.ts";
import type { NavigationNode } from "../../shared/format/navigation.ts";
import { urlStem } from "../../shared/format/url-stem.ts";
import { readingsOf } from "../../shared/fragments/include-paths.ts";
import { pageUrl } from "../../shared/urls.ts";
import { mayAppear } from "../../shared/visibility.ts";

/** A page that would be deeper than this goes at the top level, so that recursion over the tree cannot overflow the stack. */
const MAX_DEPTH = 32;
const collator = new Intl.Collator("en", { numeric: true });

interface Item {
  title: string;
  url?: string;
  order?: string;
  /** The page has no `nav_order`. An order taken from its file's name sorts it among its siblings, but does not place their folder. */
  isNumbered?: boolean;
  /** Its path without `.html` or `/index.html`, from a slash; the home page's is empty. */
  stem: string;
  facts?: PageFacts;
  parent?: Item;
  children: Item[];
}

/** As in `01-setup`. A version such as `2.0` and a date are not numbered. */
const NUMBERED = /^(\d{1,3})[-_. ]+(?=\D)/;

function nameOf(stem: string): string {
  return stem.slice(stem.lastIndexOf("/") + 1);
}

function numberIn(stem: string): string | undefined {
  return NUMBERED.exec(nameOf(stem))?.[1];
}

function folderTitle(stem: string): string {
  const name = nameOf(stem).replace(NUMBERED, "").replace(/[-_]+/g, " ");
  return name === "api" ? "API" : name.charAt(0).toUpperCase() + name.slice(1);
}

/** Numeric orders come first, then textual ones, then items with none. An unordered home page leads, and ties go by title. */
function compare(a: Item, b: Item): number {
  const rank = ({ order, stem }: Item): number => {
    if (order === undefined) {
      return stem === "" ? -1 : 2;
    }
    return Number.isFinite(Number(order)) ? 0 : 1;
  };
  return (
    rank(a) - rank(b) ||
    (rank(a) === 0
      ? Number(a.order) - Number(b.order)
      : collator.compare(a.order ?? "", b.order ?? "")) ||
    collator.compare(a.title, b.title)
  );
}

/** The page tree, from `parent` where a page has one and else from its path. Posts are not in it. */
export function navigationTree(
  pages: readonly [path: string, facts: PageFacts][],
  mount: string,
): { tree: NavigationNode[]; problems: string[] } {
  const top: Item = { title: "", stem: "", children: [] };
  const items = pages
    .filter(([, { type }]) => type !== "post")
    .map(([path, facts]): Item => ({
      title: facts.nav?.title ?? facts.title,
      url: pageUrl(mount, path),
      order: facts.nav?.order ?? facts.nav?.number ?? numberIn(urlStem(`/${path}`)),
      isNumbered: facts.nav?.order === undefined,
      stem: urlStem(`/${path}`),
      facts,
      children: [],
    }));
  const byStem = new Map(items.map((item) => [item.stem, item]));
  // `layout/layout.html` is its folder's own page, where the folder has no index.
  for (const item of items) {
    const folder = item.stem.slice(0, item.stem.lastIndexOf("/"));
    if (folder !== "" && nameOf(folder) === nameOf(item.stem) && !byStem.has(folder)) {
      item.stem = folder;
      byStem.set(folder, item);
    }
  }
  const byTitle = groupBy(items, ({ facts }) => facts?.title ?? "");
  const problems: string[] = [];
  const adopt = (parent: Item, item: Item): Item => {
    item.parent = parent;
    parent.children.push(item);
    return item;
  };
  const depthUnder = (parent: Item | undefined, item: Item): number => {
    let depth = 0;
    for (let above = parent; above; above = above.parent) {
      depth += above === item ? Infinity : 1;
    }
    return depth;
  };

  /** A folder with no page of its own gets an entry with no URL. */
  function folderOf({ stem }: Item): Item {
    const path = stem.slice(0, Math.max(stem.lastIndexOf("/"), 0));
    const known = path === "" ? top : byStem.get(path);
    if (known && isShown(known)) {
      return known;
    }
    const folder = { title: folderTitle(path), order: numberIn(path), stem: path, children: [] };
    byStem.set(path, folder);
    return adopt(folderOf(folder), folder);
  }

  /** The pages that an item's `parent` may mean, given its `grand_parent` and `ancestor`, as just-the-docs reads them. */
  function titledParents(item: Item): Item[] {
    const { parent = "", grandparent, ancestor } = item.facts?.nav ?? {};
    const titled = (byTitle.get(parent) ?? []).filter((other) => other !== item);
    const fitting = titled.filter(
      (other) =>
        (grandparent === undefined || other.facts?.nav?.parent === grandparent) &&
        (ancestor === undefined || ancestorsOf(other).has(ancestor)),
    );
    return fitting.length > 0 ? fitting : titled;
  }

  const ancestors = new Map<Item, Set<string>>();
  /** The titles of the pages above an item. */
  function ancestorsOf(item: Item): Set<string> {
    const known = ancestors.get(item);
    if (known) {
      return known;
    }
    // Set before it is filled, which ends a loop of parents.
    const titles = new Set<string>();
    ancestors.set(item, titles);
    for (const parent of item.facts?.nav?.parent === undefined
      ? []
      : titledParents(item).slice(0, MAX_DEPTH)) {
      titles.add(parent.facts?.title ?? "");
      ancestorsOf(parent).forEach((title) => titles.add(title));
    }
    return titles;
  }

  function namedParent(item: Item): Item | undefined {
    const { parent } = item.facts?.nav ?? {};
    if (parent === undefined) {
      return undefined;
    }
    const titled = titledParents(item);
    const atPath = readingsOf(parent, mount).map((path) => byStem.get(urlStem(`/${path}`)));
    // If several pages have that title, prefer the one whose folder holds this page, and then one with no parent.
    const found =
      titled.find(({ stem }) => item.stem.startsWith(`${stem}/`)) ??
      titled.find(({ facts }) => facts?.nav?.parent === undefined) ??
      titled[0] ??
      (parent.startsWith("/") ? atPath.find(Boolean) : undefined);
    const isLoop = depthUnder(found, item) === Infinity;
    if (!found || isLoop) {
      problems.push(
        `${item.url ?? ""} (${quoted(parent)} ${isLoop ? "lies under it" : "is no page's title or path"})`,
      );
    }
    return isLoop ? undefined : found;
  }

  function grouped(parent: Item, name: string | undefined): Item {
    const isGroup = ({ url, title }: Item): boolean => url === undefined && title === name;
    return name === undefined
      ? parent
      : (parent.children.find(isGroup) ?? adopt(parent, { title: name, stem: name, children: [] }));
  }

  const named = new Map<Item, Item | undefined>();
  for (const item of items) {
    item.parent = namedParent(item);
    named.set(item, item.parent);
  }
  for (const [item, parent] of named) {
    const wanted = parent ?? folderOf(item);
    adopt(
      grouped(depthUnder(wanted, item) < MAX_DEPTH ? wanted : top, item.facts?.nav?.group),
      item,
    );
  }
  return { tree: finished(top.children), problems };
}

const isShown = ({ facts }: Item): boolean => mayAppear(facts ?? {}, "tree");

/** Sorts the tree, and drops each excluded page with all that is under it. A group sorts where its first page would. */
function finished(items: Item[]): NavigationNode[] {
  return items
    .filter(isShown)
    .map((item) => {
      const children = finished(item.children);
      item.order ??=
        item.url === undefined
          ? item.children.filter(({ isNumbered }) => !isNumbered).sort(compare)[0]?.order
          : undefined;
      return { item, node: { title: item.title, url: item.url, children } };
    })
    .filter(({ node }) => node.url !== undefined || node.children.length > 0)
    .sort((a, b) => compare(a.item, b.item))
    .map(({ node }) => node);
}
