import { readSpooled } from "../../base/spool.ts";
import { someOf } from "../../base/wording.ts";
import type { PageFacts } from "../../shared/format/manifest.ts";
import { mayAppear } from "../../shared/visibility.ts";
import type { Derived, Pages, Store } from "../../store/feature.ts";
import type { Manifest } from "../../store/manifest.ts";
import type { Plan } from "../../store/plan.ts";
import { readAlike } from "../../store/reading.ts";
import { inBatches } from "../../store/threads.ts";
import { type DuePage, presetFor } from "./invert.ts";
import { NewShards } from "./new-shards.ts";
import type { Outline } from "./signals/outline.ts";
import type { SiteSignals } from "./signals/update.ts";
import { INVERT } from "./tasks.ts";
import { updateIndex } from "./update.ts";

/** Inverting a byte of text takes about as long as compressing and parsing so many of HTML. */
const TEXT_COST = 2;
const HOME = "index.html";

/** Indexes the pages whose text or signals changed. */
export async function indexSite(
  plan: Plan,
  { manifest, texts, parse }: Pages,
  { signals, stored }: SiteSignals,
  { packs, threads, reader, nextSpool }: Store,
): Promise<Derived> {
  const earlier = readAlike(plan);
  const outdated = (from: Manifest | undefined, other: Manifest | undefined): string[] =>
    [...(from ?? [])]
      .filter(
        ([path, { page }]) =>
          mayAppear(page, "search") && !isIndexedAlike(page, other?.get(path)?.page),
      )
      .map(([path]) => path);
  const due = outdated(manifest, earlier);
  await parse(due);

  const fresh = new NewShards((pieces) => packs.addPieces(pieces), nextSpool);
  const truncated: string[] = [];
  const pages = due.flatMap((path): DuePage[] => {
    const content = texts.get(path)?.content;
    return content ? [[content, signals.get(path) ?? {}]] : [];
  });
  const language = homeLanguage(plan, texts);
  texts.clear();
  const preset = presetFor(pages);
  if (stored.holds === "signals" && stored.edits === 0 && pages.length > 0) {
    (await import("../../base/tune-v8.ts")).freeMemory();
  }
  let added = Promise.resolve();
  await inBatches(
    threads,
    pages,
    ([{ length }]) => length * TEXT_COST,
    async (batch, place) => {
      // In the order of the paths, whichever thread ends first, so that the same site gives the same index.
      const [inverting, before] = [threads.run(INVERT, { pages: batch, preset }, place), added];
      added = Promise.all([inverting, before]).then(([inverted]) => {
        truncated.push(...inverted.truncated);
        return fresh.add(inverted.runs);
      });
      await added;
    },
  );

  // Writing the shards is a deploy's last step, and its peak of memory.
  void threads.endIdle();
  const { index, shardsWritten } = await updateIndex(
    earlier && plan.base?.release.search,
    { stale: outdated(earlier, manifest), fresh, preset },
    (blob, range) => reader.range(blob, range),
  );
  const warning = `Only the start of these very long pages is searchable: ${someOf(truncated)}. Split them to index the rest.`;
  return {
    fields: { search: { ...index, language, signals: stored } },
    results: { search: { indexed: pages.length, shardsWritten } },
    warnings: truncated.length > 0 ? [warning] : [],
  };
}

function isIndexedAlike(page: PageFacts, other: PageFacts | undefined): boolean {
  return mayAppear(other, "search") && other.text === page.text && other.signals === page.signals;
}

function homeLanguage(plan: Plan, texts: Pages["texts"]): string | undefined {
  const kept = plan.site.files.has(HOME) ? plan.base?.release.search?.language : undefined;
  const outline = texts.get(HOME)?.outline;
  return outline ? (JSON.parse(readSpooled(outline).toString()) as Outline).language : kept;
}
