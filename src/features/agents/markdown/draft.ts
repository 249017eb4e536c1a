import { destinationOf } from "../../../shared/agents/agent-text.ts";
import {
  BREAK_END,
  BREAK_START,
  MOUNT_MARK,
  ORIGIN_MARK,
  type PageMarkdown,
} from "../../../shared/format/agents.ts";
import { NO_ORIGIN, pageUrl } from "../../../shared/urls.ts";
import { FolderCache, parseUrl, withoutAnchor } from "../../../site/links.ts";
import type { Block } from "../../../site/page/blocks.ts";
import type { PageElement } from "../../../site/page/elements.ts";
import type { Extracted } from "../../../site/page/extract.ts";
import { Region } from "../../../site/page/regions.ts";
import { fingerprintOfDescription, fingerprintOfText } from "../../search/signals/fingerprints.ts";
import { stemOfFile } from "../../search/signals/linked-pages.ts";
import { accessibleTree } from "./accessible.ts";
import { blocksOf, hasOtherText } from "./blocks.ts";
import { bylineOf } from "./byline.ts";
import { linesOf, type Rendering } from "./inline.ts";
import { escapeAroundFormulas } from "./math.ts";
import { findAll, FORMULA, isStruck } from "./nodes.ts";

/** A page's Markdown, before the rest of the site has said which of its text is the theme's. */
export interface MarkdownDraft extends Pick<
  PageMarkdown,
  "title" | "description" | "language" | "siteName"
> {
  /** The title as Markdown, where plain text would say something else. */
  heading?: string;
  /** `place` is a heading's level and anchor. `opening` is the start of a paragraph, as plain text. */
  blocks: [text: string, fingerprints: number[], place?: string, opening?: string][];
}

const MAX_DESCRIPTION_LENGTH = 160;
const MAX_TITLE_LENGTH = 120;
const MIN_OPENING_LENGTH = 30;
const OPENINGS = 4;
/** With nothing that a URL would encode or drop. */
const PLAIN_ANCHOR = /^[!#-;=?-_a-~]*$/;
const FOLLOWED = /^(?:https?|mailto|tel|ftp):/;
/** Stands for the mount while a relative link is resolved. The folders that a link lacks of it are those that it climbed. */
const ANY_MOUNT = `/${"~.~/".repeat(8)}`;
const WITHIN_ANY_MOUNT = /^\/(?:~\.~\/)+/;

export function draftOf(page: Extracted, tree: PageElement): MarkdownDraft {
  const { content, all, blocks } = page;
  const kept = new Set(blocks);
  const sidebars = new Set(blocks.map(({ sidebar }) => sidebar));
  const regions = regionsOf(blocks.length > 0 ? blocks : all);
  const rendering: Rendering = {
    keepsBlock: (index) => all[index] !== undefined && kept.has(all[index]),
    keepsElement: ({ scope }) =>
      !scope.surrounding &&
      (regions === 0 || (scope.regions & regions) !== 0) &&
      (scope.sidebar === undefined || sidebars.has(scope.sidebar)),
    destination: destinationsFrom(NO_ORIGIN + pageUrl(ANY_MOUNT, content.path), page.base),
    used: [],
  };
  let openings = 0;
  const byline = bylineOf(tree, content.date, rendering.keepsElement);
  const shown = accessibleTree(tree, rendering.keepsElement);
  const rendered = blocksOf(shown.children, rendering).map(
    ({ text, used, plain, heading }): MarkdownDraft["blocks"][number] => {
      const own = used.flatMap((index) => all[index] ?? []);
      const fingerprints = own.map((block) => fingerprintOfText(block.text));
      const [first] = own;
      const isOpening =
        plain &&
        first &&
        first.text.length - first.linked >= MIN_OPENING_LENGTH &&
        openings++ < OPENINGS;
      const place = heading && `${heading.level}${heading.anchor.replace(/[^ -\uffff]/g, "")}`;
      if (isOpening) {
        return [text, fingerprints, place ?? "", shortened(plain(), MAX_DESCRIPTION_LENGTH)];
      }
      return place ? [text, fingerprints, place] : [text, fingerprints];
    },
  );
  return {
    title: content.title,
    description: content.description,
    language: content.facet.language,
    siteName: stemOfFile(content.path) === "" ? page.siteName : undefined,
    heading: markedTitle(shown, rendering),
    blocks: byline === "" ? rendered : [[byline, []], ...rendered],
  };
}

function markedTitle(tree: PageElement, rendering: Rendering): string | undefined {
  const [top] = findAll(tree, (element) => element.tag === "h1" && rendering.keepsElement(element));
  const marks = top ? findAll(top, (inner) => isStruck(inner) || inner.tag === FORMULA) : [];
  const isTitle = top && marks.length > 0 && hasOtherText(top, rendering);
  return isTitle
    ? linesOf(top.children, { ...rendering, keepsBlock: () => true, used: [] }).join(" ")
    : undefined;
}

/** The surest region that all the content lies in, or 0. */
function regionsOf(blocks: readonly Block[]): number {
  const choices = [Region.marked, Region.main, Region.article | Region.named];
  return (
    choices.find(
      (regions) => blocks.length > 0 && blocks.every((block) => block.regions & regions),
    ) ?? 0
  );
}

const destinations = new FolderCache<string>();

function destinationsFrom(own: string, base: string | undefined): Rendering["destination"] {
  const from = parseUrl(base ?? "", own)?.href ?? own;
  const resolve = (reference: string): string | undefined => {
    const url = parseUrl(reference, from)?.href ?? "";
    if (!url.startsWith(`${NO_ORIGIN}/`)) {
      return FOLLOWED.test(url) ? destinationOf(url) : undefined;
    }
    const path = destinationOf(url.slice(NO_ORIGIN.length));
    const climbed = (left: string): number => (ANY_MOUNT.length - left.length) / "~.~/".length;
    return (
      ORIGIN_MARK +
      path.replace(
        WITHIN_ANY_MOUNT,
        (left) => MOUNT_MARK + "../".repeat(Math.max(climbed(left), 0)),
      )
    );
  };
  const remembered = destinations.resolver(from, resolve);
  return (reference) => {
    const page = withoutAnchor(reference);
    const anchor = reference.slice(page.length);
    if (reference.includes("$(")) {
      return undefined;
    }
    const known =
      PLAIN_ANCHOR.test(anchor) && page === page.trimEnd() ? remembered(page) : undefined;
    return known === undefined ? resolve(reference) : known + destinationOf(anchor);
  };
}

/** On one line, and cut after a word. */
export function shortened(text: string, length: number): string {
  const line = text.replace(/[^!-\uffff]+/g, " ").trim();
  return line.length <= length
    ? line
    : `${line.slice(0, length).replace(/ \S{0,30}$|[\ud800-\udbff]$/, "")}…`;
}

/** What the rest of the site says of a page: the fingerprints of what is the theme's, and its title without the site's name. */
export interface ThemeText {
  omitted: number[];
  title?: string;
}

/** The text to store, and what lists say of the page. */
export function finishDraft(
  { blocks, heading, ...draft }: MarkdownDraft,
  theme: ThemeText,
): { text: string; listing: Omit<PageMarkdown, "blob" | "from"> } {
  const omitted = new Set(theme.omitted);
  const own = blocks.filter(
    ([, fingerprints]) =>
      fingerprints.length === 0 || !fingerprints.every((one) => omitted.has(one)),
  );
  // A rule above the theme's footer goes with it.
  const body = own.slice(0, own.findLastIndex(([text]) => text !== "---") + 1);
  const title = shortened(theme.title ?? draft.title, Infinity);
  const hasOwn =
    draft.description !== "" && !omitted.has(fingerprintOfDescription(draft.description));
  const description = hasOwn ? draft.description : (body.find((block) => block[3])?.[3] ?? "");
  return {
    text: `# ${heading ?? escapeAroundFormulas(title)}${body.map(([text, , place = ""]) => BREAK_START + place + BREAK_END + text).join("")}\n`,
    listing: {
      ...draft,
      title: shortened(title, MAX_TITLE_LENGTH),
      description: shortened(description, MAX_DESCRIPTION_LENGTH),
    },
  };
}
