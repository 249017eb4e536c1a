// A small site keeps every page's outline, so each deploy works out all the signals anew. On a large one that would
// make an edit cost what the site does. It keeps the signals instead, until enough pages have changed.
import { batches, sum } from "../../../base/batches.ts";
import { spoolReader } from "../../../base/spool.ts";
import type { StoredSignals } from "../../../shared/format/search/shard.ts";
import { mayAppear } from "../../../shared/visibility.ts";
import type { Pages, Store } from "../../../store/feature.ts";
import type { Manifest } from "../../../store/manifest.ts";
import type { Plan } from "../../../store/plan.ts";
import { readAlike } from "../../../store/reading.ts";
import { carrySignals, findSignals, type Signals } from "./find.ts";
import { stemOfFile } from "./linked-pages.ts";
import type { Outline } from "./outline.ts";
import type { Theme } from "./theme.ts";

const MAX_OUTLINED_PAGES = 2000;
const MAX_OUTLINE_BYTES = 6 * 1024 * 1024;
/** Of a large site's pages. So on average an edit costs the reading of twenty. */
const MAX_EDITED_SHARE = 0.05;
/** To bound memory, a site with more pages is compared in parts, by path. */
const MAX_COMPARED_PAGES = 125_000;
/** Where the theme is kept, among the pages' signals. No file has this path. */
const THEME_KEY = "";

type StoredTheme = Record<keyof Theme, number[]>;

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
    // A folder's page gives its title to the trails of those under it, which must not outlive it.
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
    const signals = outlinesOf(due, texts).map((page): [string, Signals] => [
      page[0],
      carrySignals(page, kept.get(page[0]) as Signals | undefined, theme, titleAt),
    ]);
    return { signals: new Map(signals), stored: { ...stored, edits }, theme: theme.atEdges };
  }

  const unread = paths.filter((path) => !texts.has(path));
  const kept = stored?.holds === "outlines" ? await notes.get<Outline>(unread) : undefined;
  await parse(unread.filter((path) => !kept?.has(path)));
  const signals = new Map<string, Signals>();
  const storedTheme: StoredTheme = { anywhere: [], atEdges: [], inTitles: [] };
  let outlines = new Map<string, Outline>();
  for (const part of batches(paths, paths.length / Math.ceil(paths.length / MAX_COMPARED_PAGES))) {
    outlines = new Map(outlinesOf(part, texts, kept));
    const found = findSignals(outlines, plan.config.mount, titleAt);
    found.signals.forEach((own, path) => signals.set(path, own));
    for (const key of ["anywhere", "atEdges", "inTitles"] as const) {
      storedTheme[key] = [...new Set([...storedTheme[key], ...found.theme[key]])];
    }
  }
  const holds = isSmall(outlines) ? "outlines" : "signals";
  const isPatched = holds === "outlines" && stored?.holds === holds;
  if (!isPatched) {
    notes.clear();
  }
  const table =
    holds === "outlines"
      ? outlines
      : new Map<string, unknown>([[THEME_KEY, storedTheme], ...signals]);
  for (const path of isPatched ? edited : table.keys()) {
    notes.set(path, Buffer.from(JSON.stringify(table.get(path))));
  }
  return { signals, stored: { holds, edits: 0 }, theme: new Set(storedTheme.atEdges) };
}

function titleIn(manifest: Manifest | undefined, stem: string): string | undefined {
  const page = (manifest?.get(`${stem}/index.html`) ?? manifest?.get(`${stem}.html`))?.page;
  return mayAppear(page, "search") && mayAppear(page, "lists") ? page.title : undefined;
}

function outlinesOf(
  paths: readonly string[],
  texts: Pages["texts"],
  kept?: ReadonlyMap<string, Outline>,
): [string, Outline][] {
  const read = spoolReader();
  return paths.flatMap((path): [string, Outline][] => {
    const spooled = texts.get(path)?.outline;
    const outline = spooled ? (JSON.parse(read(spooled).toString()) as Outline) : kept?.get(path);
    return outline ? [[path, outline]] : [];
  });
}

function isSmall(outlines: ReadonlyMap<string, Outline>): boolean {
  const bytesOf = ({ blocks, links }: Outline): number => blocks.length + links.length;
  return (
    outlines.size <= MAX_OUTLINED_PAGES &&
    sum([...outlines.values()].map(bytesOf)) <= MAX_OUTLINE_BYTES
  );
}
