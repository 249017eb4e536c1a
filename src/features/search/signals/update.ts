// Signals are what search learns of a page from the rest of the site. A small site stores every page's
// outline, and each deploy recomputes all the signals. That is too slow for an edit of a large site,
// which stores the signals instead, and recomputes them once enough pages have changed.
import type { StoredSignals } from "../../../shared/format/search/shard.ts";
import { mayAppear } from "../../../shared/visibility.ts";
import type { Pages, Store } from "../../../store/feature.ts";
import type { Manifest } from "../../../store/manifest.ts";
import type { Plan } from "../../../store/plan.ts";
import { readAlike } from "../../../store/reading.ts";
import { FIND_SIGNALS } from "../tasks.ts";
import { readOutlines, type StoredTheme, type WholeSite } from "./find-all.ts";
import { carrySignals, type Signals } from "./find.ts";
import { stemOfFile } from "./linked-pages.ts";
import type { Outline } from "./outline.ts";

/** A large site's signals are recomputed once this share of its pages has changed. That averages twenty pages read for each edit. */
const MAX_EDITED_SHARE = 0.05;
/** Fewer pages are compared in less time than it takes to pass them to a thread. */
const MIN_THREADED_PAGES = 1000;
/** The key of the theme's note, among the pages' notes. No file has this path. */
const THEME_KEY = "";

export interface SiteSignals {
  /** A page that is absent keeps the signals that it has. */
  signals: Map<string, Signals>;
  stored: StoredSignals;
  /** Fingerprints of the theme's text, if there are any signals. */
  theme: Set<number>;
}

export async function updateSignals(
  plan: Plan,
  { manifest, texts, parse }: Pages,
  store: Store,
): Promise<SiteSignals> {
  const earlier = readAlike(plan);
  const notes = store.notes("search");
  const stored = earlier && plan.base?.release.search?.signals;
  const outlineAt = (path: string, within?: Manifest): string | undefined =>
    within?.get(path)?.page?.outline;
  const paths = [...manifest.keys()].filter((path) => outlineAt(path, manifest) !== undefined);
  const edited = paths.filter((path) => outlineAt(path, manifest) !== outlineAt(path, earlier));
  const removed = [...(earlier?.keys() ?? [])].filter(
    (path) => outlineAt(path, earlier) !== undefined && outlineAt(path, manifest) === undefined,
  );
  const edits = (stored?.edits ?? 0) + edited.length + removed.length;
  const titleAt = (stem: string): string | undefined => titleIn(manifest, stem);
  if (stored?.edits === edits && plan.base?.ref.path === plan.config.mount) {
    return { signals: new Map(), stored, theme: new Set() };
  }

  if (stored?.holds === "signals" && edits < paths.length * MAX_EDITED_SHARE) {
    // A folder's page gives its title to the breadcrumbs of the pages under it, so those are redone when
    // it is retitled, hidden or removed.
    const retitled = new Set(
      [...edited, ...removed]
        .map(stemOfFile)
        .filter((stem) => titleIn(earlier, stem) !== titleAt(stem)),
    );
    const liesUnder = (path: string): boolean =>
      [...path.matchAll(/\//g)].some(({ index }) => retitled.has(path.slice(0, index)));
    const under = retitled.size > 0 ? paths.filter(liesUnder) : [];
    const due = [...new Set([...edited, ...under])];
    await parse(under);
    const kept = await notes.get<Signals | StoredTheme>([THEME_KEY, ...due]);
    const { anywhere, atEdges, inTitles } = kept.get(THEME_KEY) as StoredTheme;
    const theme = {
      anywhere: new Set(anywhere),
      atEdges: new Set(atEdges),
      inTitles: new Set(inTitles),
    };
    const signals = [...readOutlines(outlinesOf(due, texts))].map((page): [string, Signals] => [
      page[0],
      carrySignals(page, kept.get(page[0]) as Signals | undefined, theme, titleAt),
    ]);
    return { signals: new Map(signals), stored: { ...stored, edits }, theme: theme.atEdges };
  }

  const unread = paths.filter((path) => !texts.has(path));
  const kept = stored?.holds === "outlines" ? await notes.get<Outline>(unread) : undefined;
  await parse(unread.filter((path) => !kept?.has(path)));
  const outlines = outlinesOf(paths, texts, kept);
  const titles = new Map(
    paths
      .map(stemOfFile)
      .flatMap((stem) => [titleAt(stem) ?? []].flat().map((title) => [stem, title])),
  );
  const { signals, theme, isSmall } = await store.threads.run(
    FIND_SIGNALS,
    { outlines, mount: plan.config.mount, titles },
    texts.size >= MIN_THREADED_PAGES ? "thread" : "here",
  );
  const holds = isSmall ? "outlines" : "signals";
  if (!isSmall || stored?.holds !== holds) {
    notes.clear();
  }
  if (isSmall) {
    const isEdited = new Set(stored?.holds === holds ? edited : paths);
    for (const [path, outline] of outlines) {
      if (isEdited.has(path) && "file" in outline) {
        notes.set(path, outline);
      }
    }
  } else {
    for (const [path, note] of [[THEME_KEY, theme] as const, ...signals]) {
      notes.set(path, Buffer.from(JSON.stringify(note)));
    }
  }
  return { signals, stored: { holds, edits: 0 }, theme: new Set(theme.atEdges) };
}

function titleIn(manifest: Manifest | undefined, stem: string): string | undefined {
  const page = (manifest?.get(`${stem}/index.html`) ?? manifest?.get(`${stem}.html`))?.page;
  return mayAppear(page, "search") && mayAppear(page, "lists") ? page.title : undefined;
}

function outlinesOf(
  paths: readonly string[],
  texts: Pages["texts"],
  kept?: ReadonlyMap<string, Outline>,
): WholeSite["outlines"] {
  return paths.flatMap((path): WholeSite["outlines"] => {
    const outline = texts.get(path)?.outline ?? kept?.get(path);
    return outline ? [[path, outline]] : [];
  });
}
