import { type PageContent, pageText } from "../../../site/page/extract.ts";
import type { TextBlock } from "../../../site/page/passages.ts";
import type { Signals } from "./find.ts";
import { fingerprintOfDescription, fingerprintOfText } from "./fingerprints.ts";

/** For a page with no boost of its own. */
const BOOSTS = {
  /** Low enough to rank a tag's archive page, whose title is the query, below a post that only mentions the tag. */
  archive: 0.12,
  /** Low enough to rank its title below the same words as a heading of the longer page. */
  extract: 0.4,
  outdated: 0.6,
  /** A log of changes mentions every subject, and explains none. */
  changes: 0.7,
  /** A post tells what was so on its day, and a page what is. */
  post: 0.8,
};
const CHANGES =
  /(?:^|\/)(?:change-?logs?|changes|history|release[-_]?notes|release-\d[\d-]*|whats-?new)(?:[/.]|$)/i;

/** The page as it is indexed. */
export function applySignals(content: PageContent, signals: Signals): ReturnType<typeof pageText> {
  const {
    omitted = [],
    deferred = [],
    title = content.title,
    isArchive,
    standing,
    trail,
    ...reputation
  } = signals;
  const { facet, description } = content;
  const [foreign, late] = [new Set(omitted), new Set(deferred)];
  const [blocks, last]: [TextBlock[], TextBlock[]] = [[], []];
  for (const block of content.blocks) {
    const fingerprint = foreign.size + late.size > 0 ? fingerprintOfText(block.text) : 0;
    if (!foreign.has(fingerprint)) {
      (late.has(fingerprint) ? last : blocks).push(block);
    }
  }
  // The deferred blocks go under an empty heading, so that they do not join the page's last section.
  const parting: TextBlock[] =
    last.length > 0 ? [{ text: "", kinds: [], heading: { level: 1, anchor: "" } }] : [];
  const byKind = CHANGES.test(content.path) ? "changes" : facet.type === "post" && "post";
  const lowered = isArchive ? "archive" : (standing ?? byKind);
  const { text, truncated } = pageText({
    ...content,
    title,
    description: isArchive || foreign.has(fingerprintOfDescription(description)) ? "" : description,
    facet: lowered && facet.boost === 1 ? { ...facet, boost: BOOSTS[lowered] } : facet,
    blocks: [...blocks, ...parting, ...last],
  });
  return { text: { ...text, trail, reputation }, truncated };
}
