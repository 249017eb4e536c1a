import { type PageContent, pageText } from "../site/page/extract.ts";
import type { Signals } from "./find.ts";
import { fingerprintOfText } from "./fingerprints.ts";

/** Enough to put a tag's page, whose title is the query, below a post that only mentions it. */
const ARCHIVE_BOOST = 0.15;

/** The page as it is indexed. */
export function applySignals(content: PageContent, signals: Signals): ReturnType<typeof pageText> {
  const { omitted, isArchive, trail, ...reputation } = signals;
  const foreign = new Set(omitted);
  const isOwn = (text: string): boolean =>
    foreign.size === 0 || !foreign.has(fingerprintOfText(text));
  const { facet, description } = content;
  const { text, truncated } = pageText({
    ...content,
    description: !isArchive && isOwn(description) ? description : "",
    facet: isArchive && facet.boost === 1 ? { ...facet, boost: ARCHIVE_BOOST } : facet,
    blocks: content.blocks.filter((block) => isOwn(block.text)),
  });
  return { text: { ...text, trail, reputation }, truncated };
}
