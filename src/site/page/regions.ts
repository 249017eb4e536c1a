// Which elements hold a page's content, and which hold what its theme puts around it.

export type Attributes = Record<string, string | undefined>;

/** Bits. Text lies in every region that one of its ancestors opens. */
export const Region = {
  /** The site marked it as content. */
  marked: 1,
  main: 2,
  article: 4,
  /** Its id or class is one that themes use for content. */
  named: 8,
} as const;

const words = (text: string): Set<string> => new Set(text.split(" "));

const NOT_TEXT = words(
  "script style template noscript svg canvas iframe object video audio button select textarea dialog rt rp",
);
const SURROUNDING_ROLES = words(
  "navigation banner contentinfo complementary search menu menubar dialog",
);
/** Kramdown gives headings ids such as `menu`, so only the names of containers count. */
const CONTAINERS = words("div ul ol table td section p span a");
const SURROUNDING_NAMES = words(
  "nav navbar navigation menu banner related post-date tags sidenav topnav subnav breadcrumb breadcrumbs toc " +
    "markdown-toc table-of-contents footer site-footer page-footer site-header site-nav masthead " +
    "pagination pager navheader navfooter docnav skip-link skip-nav skip-to-main cookie-banner " +
    "share social-share related-posts page__related page__share comments disqus_thread post-meta",
);
/** What ESI shows to no reader, or only to some. */
const NOT_FOR_ALL = words("esi:remove esi:except esi:when esi:otherwise");
const SIDEBAR_NAMES = words("sidebar side-bar");
/** Previous and next, however a theme spells it. */
const NEIGHBOURS = /(?:^|[_-])(?:navigator|prev-?next|post-nav(?:igation)?)$/;
const DECORATION_NAMES = words(
  "headerlink header-link anchor-heading anchorjs-link id_link lineno rouge-gutter gutter sr-only " +
    "visually-hidden reversefootnote",
);
const CONTENT_NAMES = words(
  "content main main-content main_content page-content post-content entry-content page__content markdown-body",
);
const CALLOUT = /note|callout|admonition|warning|tip|alert|notice/;
const NO_NAMES: string[] = [];

export function namesOf(tag: string, { id, class: classes }: Attributes): string[] {
  const names = classes ? classes.toLowerCase().split(/\s+/) : NO_NAMES;
  return id && tag !== "section" && CONTAINERS.has(tag) ? [...names, id.toLowerCase()] : names;
}

/** Nothing within it is ever indexed. */
export function isIgnored(tag: string, attributes: Attributes, names: readonly string[]): boolean {
  return (
    NOT_TEXT.has(tag) ||
    NOT_FOR_ALL.has(tag) ||
    (attributes.role === "button" && tag === "a") ||
    attributes.id === "table-of-contents" ||
    attributes["data-search-ignore"] !== undefined ||
    attributes["data-pagefind-ignore"] !== undefined ||
    (attributes["aria-hidden"] === "true" && (tag === "a" || tag === "span" || tag === "i")) ||
    names.some((name) => DECORATION_NAMES.has(name))
  );
}

/** It looks like a menu or a footer. A guess, which content found within it overrules. */
export function isSurrounding(
  tag: string,
  attributes: Attributes,
  names: readonly string[],
  regions: number,
): boolean {
  if (tag === "nav" || tag === "footer" || SURROUNDING_ROLES.has(attributes.role ?? "")) {
    return true;
  }
  if (tag === "header") {
    return regions === 0;
  }
  if (tag === "aside") {
    return (
      !names.some((name) => CALLOUT.test(name)) && !(regions & (Region.article | Region.marked))
    );
  }
  return (
    CONTAINERS.has(tag) &&
    names.some((name) => SURROUNDING_NAMES.has(name) || NEIGHBOURS.test(name))
  );
}

/** DocBook calls its boxes of prose sidebars too, so whether one is a menu depends on what it holds. */
export function isSidebar(tag: string, names: readonly string[]): boolean {
  return CONTAINERS.has(tag) && names.some((name) => SIDEBAR_NAMES.has(name));
}

export function regionsOpened(
  tag: string,
  attributes: Attributes,
  names: readonly string[],
): number {
  let regions = 0;
  if (
    attributes["data-search-body"] !== undefined ||
    attributes["data-pagefind-body"] !== undefined
  ) {
    regions |= Region.marked;
  }
  if (tag === "main" || attributes.role === "main") {
    regions |= Region.main;
  }
  if (tag === "article") {
    regions |= Region.article;
  }
  if (CONTAINERS.has(tag) && names.some((name) => CONTENT_NAMES.has(name))) {
    regions |= Region.named;
  }
  return regions;
}

/** An article that holds less of the page than this is a teaser, not the content. */
const MIN_CONTENT_SHARE = 0.2;

/** The blocks in the surest region that the page has. */
export function contentOf<Block extends { regions: number; text: string }>(
  blocks: Block[],
): Block[] {
  const within = (regions: number): Block[] => blocks.filter((block) => block.regions & regions);
  const length = (some: Block[]): number =>
    some.reduce((total, block) => total + block.text.length, 0);
  for (const regions of [Region.marked, Region.main]) {
    const content = within(regions);
    if (content.length > 0) {
      return content;
    }
  }
  const likely = within(Region.article | Region.named);
  return length(likely) >= length(blocks) * MIN_CONTENT_SHARE ? likely : blocks;
}
