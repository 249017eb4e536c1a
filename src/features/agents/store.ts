import { sha256 } from "../../base/digest.ts";
import { readSpooled, type Spooled } from "../../base/spool.ts";
import { counted } from "../../base/wording.ts";
import { markdownPath } from "../../shared/agents/agent-text.ts";
import type { Agents } from "../../shared/format/agents.ts";
import { resolvePath } from "../../shared/urls.ts";
import { encodeBlob } from "../../store/encoding.ts";
import type { Derived, Deriver, Pages, Store } from "../../store/feature.ts";
import type { Manifest } from "../../store/manifest.ts";
import type { Plan } from "../../store/plan.ts";
import { readAlike } from "../../store/reading.ts";
import { inBatches } from "../../store/threads.ts";
import { treeInput } from "../navigation/inputs.ts";
import { ownPathsOf } from "../versions/own-paths.ts";
import type { MarkdownBatch } from "./finish-markdown.ts";
import { storeFullText } from "./full-text.ts";
import { listsOf } from "./lists.ts";
import { shortened } from "./markdown/draft.ts";
import { homeOf, pagesInOrder } from "./order.ts";
import { FINISH_MARKDOWN } from "./tasks.ts";

/** The release names every list, and each isolate reads the release. */
const MAX_LISTED_PAGES = 100_000;

export function agentsDeriver(plan: Plan, store: Store): Deriver {
  let texts = new Map<string, Spooled>();
  return {
    async annotate(pages) {
      texts = await storeMarkdown(plan, pages, store);
      noteDisplaced(pages.manifest);
    },
    derive: ({ manifest }) => storeAgentFiles(plan, manifest, texts, store),
  };
}

function noteDisplaced(manifest: Manifest): void {
  const exists = (file: string): boolean => manifest.has(file);
  for (const [path, entry] of manifest) {
    if (entry.markdown) {
      const isDisplaced = resolvePath(markdownPath(path), exists).kind !== "missing" || undefined;
      if (isDisplaced !== entry.markdown.isDisplaced) {
        entry.markdown = { ...entry.markdown, isDisplaced };
      }
    }
  }
}

/** Notes each listed page's Markdown in the manifest. Only what changed is made. Gives the new texts, by their hashes. */
async function storeMarkdown(
  plan: Plan,
  { manifest, texts: read, themeOf, parse }: Pages,
  { packs, threads, nextSpool }: Store,
): Promise<Map<string, Spooled>> {
  const earlier = readAlike(plan);
  const due = new Map<string, string>();
  for (const [path, entry] of manifest) {
    const from = entry.page?.draft && entry.page.draft + (entry.page.signals ?? "");
    const before = earlier?.get(path)?.markdown;
    if (from && before?.from === from) {
      entry.markdown = before;
    } else if (from) {
      due.set(path, from);
    }
  }
  await parse([...due.keys()]);
  const jobs = [...due].flatMap(([path, from]) => {
    const draft = read.get(path)?.draft;
    return draft ? [{ path, from, draft, theme: themeOf(path) }] : [];
  });
  const texts = new Map<string, Spooled>();
  await inBatches(
    threads,
    jobs,
    ({ draft }) => draft.length / 4,
    async (batch, place) => {
      const pages = batch.map((job): MarkdownBatch["pages"][number] => [job.draft, job.theme]);
      const finished = await threads.run(FINISH_MARKDOWN, { pages, spool: nextSpool() }, place);
      for (const [index, { blob, text, listing }] of finished.entries()) {
        const { path = "", from = "" } = batch[index] ?? {};
        const markdown = { blob: await packs.add(blob), from, ...listing };
        Object.assign(manifest.get(path) ?? {}, { markdown });
        texts.set(blob.hash, text);
      }
    },
  );
  return texts;
}

/** Stores `llms.txt` with its further lists, and `llms-full.txt`. */
async function storeAgentFiles(
  plan: Plan,
  manifest: Manifest,
  texts: ReadonlyMap<string, Spooled>,
  { packs, reader }: Store,
): Promise<Derived> {
  const { site, config, base, origin = "" } = plan;
  const { mount } = config;
  const all = pagesInOrder(
    manifest,
    treeInput(manifest, mount, site.included, site.edge.menu).tree,
    mount,
  );
  const pages = all.slice(0, MAX_LISTED_PAGES);
  const home = homeOf(manifest);
  const title = shortened(home?.siteName ?? home?.title ?? "", 120) || "Documentation";
  const summary =
    home?.description === undefined || home.description === ""
      ? `The pages of ${title}.`
      : home.description;
  const items = pages.map(
    ({ section, depth, title: own, path, description, language, isDisplaced }) => ({
      section,
      depth,
      title: own,
      path,
      description,
      language,
      isDisplaced,
    }),
  );
  const { lists, runs } = listsOf(items, { title, summary }, mount);
  const stored: Agents["lists"] = {};
  for (const [path, list] of lists) {
    const bytes = Buffer.from(JSON.stringify(list));
    stored[path] = packs.find(sha256(bytes)) ?? (await packs.add(encodeBlob(bytes, true)));
  }
  const full = await storeFullText(
    pages,
    { title, summary, origin, mount, own: ownPathsOf(plan, manifest) },
    base?.release.agents?.full ?? [],
    {
      store: (bytes) => packs.add(encodeBlob(bytes, false)),
      async read(group) {
        const blobs = group.map(({ markdown }) => markdown.blob);
        const old = blobs.filter(({ hash }) => !texts.has(hash));
        const contents = await reader.readAll(old);
        const known = new Map(old.map(({ hash }, index) => [hash, contents[index]]));
        return blobs.map(({ hash }) => {
          const fresh = texts.get(hash);
          return (fresh ? readSpooled(fresh) : known.get(hash))?.toString() ?? "";
        });
      },
    },
  );
  const warnings =
    all.length > pages.length
      ? [
          `llms.txt lists the first ${counted(MAX_LISTED_PAGES, "page")}. Agents find the others by search.`,
        ]
      : [];
  return { fields: { agents: { name: title, lists: stored, runs, ...full } }, warnings };
}
