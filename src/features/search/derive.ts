import { digestOf, SHORT_DIGEST } from "../../base/digest.ts";
import { mayAppear } from "../../shared/visibility.ts";
import type { Deriver, Store } from "../../store/feature.ts";
import type { Manifest } from "../../store/manifest.ts";
import type { Plan } from "../../store/plan.ts";
import { readAlike } from "../../store/reading.ts";
import { indexSite } from "./index-site.ts";
import type { Signals } from "./signals/find.ts";
import { type SiteSignals, updateSignals } from "./signals/update.ts";

/** First the whole site has its say on each page, and then the pages that changed by that, or by themselves, are indexed. */
export function searchDeriver(plan: Plan, store: Store): Deriver {
  let found: SiteSignals;
  return {
    async annotate(pages) {
      found = await updateSignals(plan, pages, store);
      const { signals, theme } = found;
      noteSignals(pages.manifest, readAlike(plan), signals);
      pages.themeOf = (path) => {
        const { omitted = [], title } = signals.get(path) ?? {};
        // A listing's teasers are left out of search too, but they are no part of the theme.
        return { omitted: omitted.filter((block) => theme.has(block)), title };
      };
    },
    derive: (pages) => indexSite(plan, pages, found, store),
  };
}

function noteSignals(
  manifest: Manifest,
  earlier: Manifest | undefined,
  signals: ReadonlyMap<string, Signals>,
): void {
  for (const [path, entry] of manifest) {
    const found = signals.get(path);
    const digest = found
      ? digestOf(found).slice(0, SHORT_DIGEST)
      : earlier?.get(path)?.page?.signals;
    if (mayAppear(entry.page, "search") && entry.page.signals !== digest) {
      // The facts may be the base release's own object.
      entry.page = { ...entry.page, signals: digest };
    }
  }
}
