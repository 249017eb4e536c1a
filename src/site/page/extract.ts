import { KINDS, type PageText, type Passage } from "../../format/search/text.ts";
import { canonicalPath } from "../../common/urls.ts";
import { type Block, parseHtml } from "./blocks.ts";
import { type Details, detailsOf } from "./details.ts";
import { kindOfHeading } from "./kinds.ts";
import { declaredKind, descriptionOf, facetOf, optsOut, postDateOf, titleOf } from "./metadata.ts";
import { headingText, kindOfHeadingBlock, passagesOf } from "./passages.ts";
import { contentOf } from "./regions.ts";

export interface Extracted {
  text: PageText;
  details: Details;
  /** As written. */
  links: string[];
  /** Whether it belongs in search. */
  listed: boolean;
  /** It has more text than is indexed. */
  truncated: boolean;
}

/** A page's content and metadata, without its theme's menus and footers. */
export function extractPage(html: string, path: string): Extracted {
  const page = parseHtml(html);
  const blocks = contentOf(withoutMenus(page.blocks));
  const topHeading = blocks.find((block) => block.heading?.level === 1);
  // A heading that links to another page is that page's title, as in a blog's list of posts.
  const isOwn =
    topHeading &&
    (topHeading.linked * 2 < topHeading.text.length || page.title.includes(topHeading.text));
  const title = titleOf(page, isOwn ? headingText(topHeading) : undefined);
  const firstHeading = topHeading ?? blocks.find((block) => block.heading);
  const titleBlock = firstHeading && headingText(firstHeading) === title ? firstHeading : undefined;
  const { passages, truncated } = passagesOf(blocks, titleBlock);
  const date = postDateOf(page, path);
  const kind = KINDS.find((name) => name === declaredKind(page));
  const text: PageText = {
    path,
    title: title || `/${canonicalPath(path)}`,
    titleKind: kind ?? (titleBlock ? kindOfHeadingBlock(titleBlock) : kindOfHeading(title)),
    description: descriptionOf(page),
    date,
    facet: facetOf(page, path, { isDated: date !== undefined, isIndex: isMostlyLinks(blocks) }),
    passages: kind
      ? passages.map((passage): Passage => ({ ...passage, headingKind: kind, kinds: [[0, kind]] }))
      : passages,
  };
  return {
    text,
    details: detailsOf(page, text, title === ""),
    links: page.links,
    listed: !optsOut(page) && (title !== "" || passages.length > 0),
    truncated,
  };
}

function isMostlyLinks(blocks: readonly Block[]): boolean {
  const total = (lengthOf: (block: Block) => number): number =>
    blocks.reduce((sum, block) => sum + lengthOf(block), 0);
  return total((block) => block.linked) * 2 > total((block) => block.text.length);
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
