// Which parts of a page hold its content.

/** Bits. Text lies in every region that one of its ancestors opens. */
export const Region = {
  /** The site marked it as content. */
  marked: 1,
  main: 2,
  article: 4,
  /** Its id or class is one that themes use for content. */
  named: 8,
} as const;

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
