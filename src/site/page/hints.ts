// Hints from an element's tag, classes and attributes as to whether it is content or part of the theme.
import { copyOfText } from "../../base/text.ts";
import type { Tag } from "../html/tag.ts";
import { Region } from "./regions.ts";

/** Bits, above those of the regions that the element opens. */
export const Hint = {
  regions: Region.marked | Region.main | Region.article | Region.named,
  /** Nothing within it is ever indexed. */
  ignored: 1 << 4,
  /** It looks like a menu or a footer. A guess, which content found within it overrules. */
  surrounding: 1 << 5,
  /** DocBook calls its boxes of prose sidebars too, so whether one is a menu depends on what it holds. */
  sidebar: 1 << 6,
  callout: 1 << 7,
  error: 1 << 8,
  /** It does not end a block of text. */
  inline: 1 << 9,
  code: 1 << 10,
  /** Kramdown gives headings ids such as `menu`, so most names count only on these. */
  container: 1 << 11,
  /** It has `data-search-kind`. */
  kind: 1 << 12,
  /** It holds a term that is being defined. */
  term: 1 << 13,
  bold: 1 << 14,
  heading: 1 << 15,
} as const;

/** Menus, footers and the like. */
const SURROUNDING_NAMES =
  "nav navbar navigation menu banner related post-date tags sidenav topnav subnav breadcrumb breadcrumbs toc " +
  "markdown-toc table-of-contents footer site-footer page-footer site-header site-nav masthead " +
  "pagination pager navheader navfooter docnav skip-link skip-nav skip-to-main cookie-banner " +
  "share social-share related-posts page__related page__share comments disqus_thread post-meta";

/** Anchors' signs, line numbers, and text for screen readers alone. */
const IGNORED_NAMES =
  "headerlink header-link anchor-heading anchorjs-link id_link lineno linenos rouge-gutter gutter sr-only " +
  "visually-hidden reversefootnote";

const CONTAINERS_ONLY = Hint.surrounding | Hint.sidebar | Region.named;
const MAX_REMEMBERED_CLASSES = 5000;

function table(...rows: [hint: number, words: string][]): Map<string, number> {
  const hints = new Map<string, number>();
  for (const [hint, words] of rows) {
    for (const word of words.split(" ")) {
      hints.set(word, hint | (hints.get(word) ?? 0));
    }
  }
  return hints;
}

const BY_TAG = table(
  [
    Hint.ignored,
    "script style template noscript svg canvas iframe object video audio button select textarea dialog rt rp",
  ],
  // What ESI shows to no reader, or only to some.
  [Hint.ignored, "esi:remove esi:except esi:when esi:otherwise"],
  [Hint.surrounding, "nav footer"],
  [Region.main, "main"],
  [Region.article, "article"],
  [Hint.container, "div ul ol table td section p span a"],
  [
    Hint.inline,
    "a abbr acronym b bdi bdo big cite code data del dfn em font i ins kbd mark nobr q rb rp rt ruby s samp " +
      "small span strike strong sub time tt u var wbr",
  ],
  [Hint.code, "code kbd tt samp"],
  [Hint.term, "dfn dt"],
  [Hint.bold, "b strong"],
  [Hint.heading, "h1 h2 h3 h4 h5 h6"],
);
const BY_ROLE = table(
  [Hint.surrounding, "navigation banner contentinfo complementary search menu menubar dialog"],
  [Region.main, "main"],
);
const BY_NAME = table(
  [Hint.surrounding, SURROUNDING_NAMES],
  [Hint.sidebar, "sidebar side-bar"],
  [Hint.ignored, IGNORED_NAMES],
  [
    Region.named,
    "content main main-content main_content page-content post-content entry-content page__content markdown-body",
  ],
  [Hint.error, "error error-message"],
  [Hint.term, "firstterm"],
);
/** Previous and next, however a theme spells it. */
const NEIGHBOURS = /(?:^|[_-])(?:navigator|prev-?next|post-nav(?:igation)?)$/;
const CALLOUT = /note|callout|admonition|warning|tip|alert|notice/;

function hintsOfName(name: string): number {
  return (
    (BY_NAME.get(name) ?? 0) |
    (NEIGHBOURS.test(name) ? Hint.surrounding : 0) |
    (CALLOUT.test(name) ? Hint.callout : 0)
  );
}

/** A site has few lists of classes, and millions of elements with one of them. */
const byClasses = new Map<string, number>();

function hintsOfClasses(classes: string): number {
  let hints = byClasses.get(classes);
  if (hints === undefined) {
    const names = classes.toLowerCase().split(/\s+/);
    hints = names.reduce((all, name) => all | hintsOfName(name), 0);
    if (byClasses.size >= MAX_REMEMBERED_CLASSES) {
      byClasses.clear();
    }
    byClasses.set(copyOfText(classes), hints);
  }
  return hints;
}

export function hintsOfTag(tag: string): number {
  return (BY_TAG.get(tag) ?? 0) | (tag.startsWith("esi:") ? Hint.inline : 0);
}

/** Of the tag's attribute with this index. `own` are the hints of its name. */
export function hintsOfAttribute(tag: Tag, index: number, own: number): number {
  const isContainer = (own & Hint.container) !== 0;
  const { name } = tag;
  switch (tag.nameAt(index)) {
    case "class":
      return hintsOfClasses(tag.valueAt(index)) & (isContainer ? ~0 : ~CONTAINERS_ONLY);
    case "id": {
      const id = tag.valueAt(index);
      return (
        (id === "table-of-contents" ? Hint.ignored : 0) |
        (isContainer && name !== "section" ? hintsOfName(id.toLowerCase()) : 0)
      );
    }
    case "role": {
      const role = tag.valueAt(index);
      return role === "button" && name === "a" ? Hint.ignored : (BY_ROLE.get(role) ?? 0);
    }
    case "aria-hidden":
      return tag.valueAt(index) === "true" && ["a", "span", "i"].includes(name) ? Hint.ignored : 0;
    case "data-search-ignore":
    case "data-pagefind-ignore":
      return Hint.ignored;
    case "data-search-body":
    case "data-pagefind-body":
      return Region.marked;
    case "data-search-kind":
      return Hint.kind;
    default:
      return 0;
  }
}

/** `regions` are those that the element lies in. */
export function isSurrounding(tag: string, hints: number, regions: number): boolean {
  if (hints & Hint.surrounding) {
    return true;
  }
  if (tag === "aside") {
    return !(hints & Hint.callout) && !(regions & (Region.article | Region.marked));
  }
  return tag === "header" && regions === 0;
}
