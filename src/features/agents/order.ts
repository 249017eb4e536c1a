// The order in which agents are given a site's pages: the navigation's, then posts, then the rest.
import { groupBy } from "../../base/batches.ts";
import type { ListItem, PageMarkdown } from "../../shared/format/agents.ts";
import type { Entry } from "../../shared/format/manifest.ts";
import type { NavigationNode } from "../../shared/format/navigation.ts";
import { urlStem } from "../../shared/format/url-stem.ts";
import { compareText } from "../../shared/text.ts";
import { pageUrl } from "../../shared/urls.ts";
import { mayAppear } from "../../shared/visibility.ts";
import { shortened } from "./markdown/draft.ts";

const MAX_DEPTH = 6;
const MAX_SECTION_LENGTH = 80;

export type ListedForAgents = ListItem & { markdown: PageMarkdown };

export function pagesInOrder(
  files: ReadonlyMap<string, Entry>,
  tree: readonly NavigationNode[],
  mount: string,
): ListedForAgents[] {
  const waiting = new Map(
    [...files].flatMap(([path, { markdown, page }]) =>
      markdown && mayAppear(page, "suggestions")
        ? [[pageUrl(mount, path), { path, markdown, page }] as const]
        : [],
    ),
  );
  const spelt = groupBy([...waiting.keys()], urlStem);
  /** A menu may spell a URL in any way, and `x.html` and `x/` may both be pages. */
  const pageAt = (url: string): string => {
    const alike = spelt.get(urlStem(url)) ?? [];
    const isFolder = /\/(?:index(?:\.html?)?)?$/.test(url);
    return alike.includes(url)
      ? url
      : (alike.find((own) => own.endsWith("/") === isFolder) ?? alike[0] ?? url);
  };
  const usual = homeOf(files)?.description;
  const pages: ListedForAgents[] = [];
  /** Gives whether it was still to be listed. */
  const add = (url: string, section: string, depth: number): boolean => {
    const { path = "", markdown } = waiting.get(url) ?? {};
    if (markdown) {
      const { title, language, isDisplaced } = markdown;
      const description = markdown.description === usual ? "" : markdown.description;
      pages.push({
        section,
        depth: Math.min(depth, MAX_DEPTH),
        title,
        path,
        description,
        language,
        isDisplaced,
        markdown,
      });
    }
    return waiting.delete(url);
  };
  const walk = ({ url, children }: NavigationNode, section: string, depth: number): void => {
    const isListed = url !== undefined && add(pageAt(url), section, depth);
    for (const child of children) {
      walk(child, section, depth + Number(isListed));
    }
  };
  let loose = "Pages";
  for (const node of tree) {
    walk(
      node,
      node.children.length > 0 ? shortened(node.title, MAX_SECTION_LENGTH) || loose : loose,
      0,
    );
    loose = node.children.length > 0 && pages[0]?.section === "Pages" ? "More pages" : loose;
  }
  const posts = [...waiting]
    .filter(([, { page }]) => page.type === "post")
    .sort(([, a], [, b]) => compareText(b.page.date, a.page.date));
  posts.forEach(([url]) => add(url, "Posts", 0));
  [...waiting.keys()].forEach((url) => add(url, "Other pages", 0));
  return pages;
}

export function homeOf(files: ReadonlyMap<string, Entry>): PageMarkdown | undefined {
  return (files.get("index.html") ?? files.get("index.htm"))?.markdown;
}
