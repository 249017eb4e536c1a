import { type Spooled, spoolReader, SpoolWriter } from "../../base/spool.ts";
import { encodeBlob, type EncodedBlob } from "../../store/encoding.ts";
import { finishDraft, type MarkdownDraft, type ThemeText } from "./markdown/draft.ts";

export interface MarkdownBatch {
  pages: [draft: Spooled, theme: ThemeText][];
  /** The file to keep the texts in, for `llms-full.txt`. */
  spool: string;
}

export type FinishedMarkdown = Pick<ReturnType<typeof finishDraft>, "listing"> & {
  blob: EncodedBlob;
  text: Spooled;
};

/** Runs in a thread. */
export function finishMarkdown({ pages, spool }: MarkdownBatch): FinishedMarkdown[] {
  const read = spoolReader();
  const texts = new SpoolWriter(spool);
  const finished = pages.map(([draft, theme]) => {
    const { text, listing } = finishDraft(
      JSON.parse(read(draft).toString()) as MarkdownDraft,
      theme,
    );
    const bytes = Buffer.from(text);
    // A small buffer is a view of a pool, which would be copied between threads whole.
    return { listing, blob: encodeBlob(new Uint8Array(bytes), true), text: texts.add(bytes) };
  });
  texts.finish();
  return finished;
}
