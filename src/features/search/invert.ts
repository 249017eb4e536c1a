import { sum } from "../../base/batches.ts";
import { readSpooled, type Spooled, spoolReader } from "../../base/spool.ts";
import { decodeContent } from "../../site/page/content-bytes.ts";
import { trainPreset } from "./preset.ts";
import { chunksFor, type IndexRun, RunMaker } from "./run.ts";
import { applySignals } from "./signals/apply.ts";
import type { Signals } from "./signals/find.ts";

export interface InvertedBatch {
  runs: IndexRun[];
  /** Pages with more text than is indexed. */
  truncated: string[];
}

export type DuePage = [content: Spooled, signals: Signals];

/** Fewer pages would save less than the preset takes to store, or to make. */
const MIN_PRESET_PAGES = 500;
/** At least so many of each. */
const PRESET_SAMPLE = { pages: 120, bytes: 400_000 };

export function presetFor(pages: readonly DuePage[]): Uint8Array | undefined {
  if (pages.length < MIN_PRESET_PAGES) {
    return undefined;
  }
  const mean = sum(pages.map(([{ length }]) => length)) / pages.length;
  const step = Math.ceil(pages.length / Math.max(PRESET_SAMPLE.pages, PRESET_SAMPLE.bytes / mean));
  const texts = pages
    .filter((_, index) => index % step === 0)
    .map(([content, signals], index) => {
      const chunks = chunksFor(applySignals(decodeContent(readSpooled(content)), signals).text);
      return Buffer.from(JSON.stringify(chunks[index % chunks.length]));
    });
  return trainPreset(texts);
}

/** Indexes some pages that have been read. Runs in a thread. */
export function invertBatch({
  pages,
  preset,
}: {
  pages: DuePage[];
  preset?: Uint8Array;
}): InvertedBatch {
  const runs = new RunMaker(preset);
  const read = spoolReader();
  const truncated: string[] = [];
  for (const [content, signals] of pages) {
    const page = applySignals(decodeContent(read(content)), signals);
    runs.add(page.text);
    if (page.truncated) {
      truncated.push(page.text.path);
    }
  }
  return { runs: runs.finish(), truncated };
}
