import { type IndexRun, RunMaker } from "../search/run.ts";
import { applySignals } from "../signals/apply.ts";
import type { Signals } from "../signals/find.ts";
import type { PageContent } from "../site/page/extract.ts";
import { type Spooled, spoolReader } from "./spool.ts";

export interface InvertedBatch {
  runs: IndexRun[];
  /** Pages with more text than is indexed. */
  truncated: string[];
}

/** Indexes some pages that have been read. Runs in a thread. */
export function invertBatch(pages: [content: Spooled, signals: Signals][]): InvertedBatch {
  const read = spoolReader();
  const runs = new RunMaker();
  const truncated: string[] = [];
  for (const [content, signals] of pages) {
    const page = applySignals(JSON.parse(read(content)) as PageContent, signals);
    runs.add(page.text);
    if (page.truncated) {
      truncated.push(page.text.path);
    }
  }
  return { runs: runs.finish(), truncated };
}
