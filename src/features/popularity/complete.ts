import { describeFailure } from "../../base/exit.ts";
import { counted } from "../../base/wording.ts";
import { isBound } from "../../hosts/worker-env.ts";
import { switchOn } from "../../options/naming.ts";
import type { Popularity } from "../../shared/format/popularity.ts";
import { findMount } from "../../shared/mounts.ts";
import { compareText } from "../../shared/text.ts";
import { pagesOf, type Site } from "../../site/site.ts";
import { unlessDamaged } from "../../store/blob-reader.ts";
import type { ConnectedRun } from "../../store/feature.ts";
import { type LoadedRelease, loadRelease } from "../../store/manifest.ts";
import { readCounts, WINDOW_DAYS } from "./counts.ts";
import { weigh } from "./weigh.ts";

const DAY_MS = 86_400_000;

/** The pages added within the last `WINDOW_DAYS`, whose counts are still partial. The newest come first, each with its first day. */
function newPagesOf(
  site: Site,
  live: LoadedRelease | undefined,
  last: Popularity | undefined,
): Map<string, number> {
  const today = Math.floor(Date.now() / DAY_MS);
  const added = live ? pagesOf(site).filter(({ path }) => !live.manifest.has(path)) : [];
  const earlier = (last?.pages ?? []).flatMap(({ path, since }) =>
    since !== undefined && since > today - WINDOW_DAYS && site.files.has(path)
      ? [[path, since] as const]
      : [],
  );
  return new Map(
    [...added.map(({ path }) => [path, today] as const), ...earlier].sort(
      ([a, first], [b, second]) => second - first || compareText(a, b),
    ),
  );
}

/** Adds popularity from the analytics to the site. If those cannot be read, the live release's popularity is kept. */
export async function withPopularity(
  site: Site,
  { options, target, config, root, reader, reporter, analytics }: ConnectedRun,
): Promise<Site> {
  const ref = findMount(root, target)?.releases[0];
  const live = ref && (await loadRelease(reader, ref).catch(unlessDamaged));
  const [stored] =
    (live?.release.popularity &&
      (await reader.readAll([live.release.popularity]).catch(unlessDamaged))) ??
    [];
  const last = stored && (JSON.parse(stored.toString()) as Popularity);
  try {
    const place = {
      mount: config.mount,
      isVersion: target.version !== undefined,
      has: (file: string) => site.files.has(file),
    };
    const counts = await readCounts(await analytics(), place);
    const popularity = weigh(counts, newPagesOf(site, live, last), live?.release.search?.language);
    const read = popularity.pages.filter((page) => page.read > 0).length;
    reporter.info(
      `Popularity counts for ${counted(read, "page")} and ${counted(popularity.words.length, "search word")}.`,
    );
    const isRecorded =
      options.local || (options.analytics ?? (root !== undefined && isBound(root, "METRICS")));
    if (counts.reads.length === 0 && !isRecorded) {
      reporter.warn(
        `Nothing records what readers open, so popularity has no effect. Deploy with ${switchOn("analytics")} too.`,
      );
    }
    return { ...site, popularity };
  } catch (error) {
    const kept = last ? "the last ones stay" : "pages are ranked by their text alone";
    reporter.warn(
      `The counts for popularity cannot be read, so ${kept}. ${describeFailure(error).message}`,
    );
    return { ...site, popularity: last };
  }
}
