import type { OwnFlag } from "../../shared/format/flags.ts";
import {
  type Facet,
  type Kind,
  KINDS,
  type PageSummary,
  type PageText,
  type Passage,
} from "../../shared/format/search/text.ts";
import { canonicalPath } from "../../shared/urls.ts";
import { type Audience, type Block, collectBlocks } from "./blocks.ts";
import { type Details, detailsOf } from "./details.ts";
import { kindOfHeading } from "./kinds.ts";
import { languageOf } from "./language.ts";
import {
  declaredKind,
  declaredNames,
  descriptionOf,
  facetOf,
  firstMeta,
  postDateOf,
  titleOf,
} from "./metadata.ts";
import { headingText, kindOfHeadingBlock, passagesOf, type TextBlock } from "./passages.ts";
import { contentOf } from "./regions.ts";

/** What a page says, before the rest of the site is taken into account. */
export interface PageContent extends PageSummary {
  facet: Facet;
  /** The kind that the page gives all its text. */
  kind?: Kind;
  names?: string[];
  /** Without the one that gave the title. */
  blocks: TextBlock[];
}

export interface Extracted {
  content: PageContent;
  details: Details;
  /** The content's blocks, with all that is known of them. */
  blocks: Block[];
  /** Those, and the theme's. */
  all: Block[];
  siteName?: string;
  /** Its canonical URL, and the base of its links, as written. */
  canonical?: string;
  base?: string;
}

/** A page's content and metadata, without its theme's menus and footers. `html` is in UTF-8. */
export function extractPage(html: Buffer, path: string, audience: Audience = {}): Extracted {
  const page = collectBlocks(html, audience);
  const all = contentOf(withoutMenus(page.blocks));
  const topHeading = all.find((block) => block.heading?.level === 1);
  // A heading that links to another page is that page's title, as in a blog's list of posts.
  const isOwn =
    topHeading &&
    (topHeading.linked * 2 < topHeading.text.length || page.title.includes(topHeading.text));
  const title = titleOf(page, isOwn ? headingText(topHeading) : undefined);
  const firstHeading = topHeading ?? all.find((block) => block.heading);
  const titleBlock = firstHeading && headingText(firstHeading) === title ? firstHeading : undefined;
  const blocks = all.filter((block) => block !== titleBlock);

  const date = postDateOf(page, path);
  const kind = KINDS.find((name) => name === declaredKind(page));
  const content: PageContent = {
    path,
    title: title || `/${canonicalPath(path)}`,
    titleKind: kind ?? (titleBlock ? kindOfHeadingBlock(titleBlock) : kindOfHeading(title)),
    description: descriptionOf(page),
    date,
    facet: facetOf(page, path, date !== undefined, languageOf(page, path, blocks)),
    kind,
    names: declaredNames(page),
    blocks,
  };
  const lacks: OwnFlag[] = blocks.length > 0 ? ["untitled"] : ["untitled", "empty"];
  return {
    content,
    details: detailsOf(page, content, title === "" ? lacks : []),
    blocks,
    all: page.blocks,
    siteName: firstMeta(page, "og:site_name"),
    canonical: page.canonical,
    base: page.base,
  };
}

/** The content in sections. `truncated` says that it has more text than is indexed. */
export function pageText({ blocks, kind, ...summary }: PageContent): {
  text: PageText;
  truncated: boolean;
} {
  const { passages, truncated } = passagesOf(blocks);
  const ofKind =
    kind &&
    passages.map((passage): Passage => ({ ...passage, headingKind: kind, kinds: [[0, kind]] }));
  return {
    text: {
      ...summary,
      terms: [...new Set(blocks.flatMap(({ terms }) => terms ?? []))],
      passages: ofKind ?? passages,
    },
    truncated,
  };
}

const PROSE_LENGTH = 80;
const MAX_LINKED_IN_PROSE = 0.25;

/** A sidebar stays only if it stands amid the page's text, and is itself prose with few links. */
function withoutMenus(blocks: Block[]): Block[] {
  const sidebars = new Map<
    object,
    { length: number; linked: number; isProse: boolean; isAmid: boolean }
  >();
  let hasProse = false;
  for (const { sidebar, text, linked } of blocks) {
    const isProse = text.length - linked >= PROSE_LENGTH;
    if (sidebar) {
      const seen = sidebars.get(sidebar) ?? { length: 0, linked: 0, isProse, isAmid: hasProse };
      sidebars.set(sidebar, {
        ...seen,
        length: seen.length + text.length,
        linked: seen.linked + linked,
        isProse: seen.isProse || isProse,
      });
    } else {
      hasProse ||= isProse;
    }
  }
  return blocks.filter(({ sidebar }) => {
    const seen = sidebar && sidebars.get(sidebar);
    return (
      !seen || (seen.isAmid && seen.isProse && seen.linked < seen.length * MAX_LINKED_IN_PROSE)
    );
  });
}
