import { counted } from "../base/wording.ts";
import { readChecked } from "../site/contents.ts";
import { decodePage } from "../site/decoding.ts";
import type { BlobReader } from "../store/blob-reader.ts";
import type { LoadedRelease, Manifest } from "../store/manifest.ts";
import type { Plan } from "../store/plan.ts";

const MIN_CHURNED_PAGES = 5;
const CONTEXT_BEFORE = 70;
const CONTEXT_AFTER = 30;
/** What differs from build to build: numbers, ids in hex, and the names of days and months. */
const VOLATILE =
  /\b[0-9a-f]{7,}(?:-[0-9a-f]{4,})*\b|\d+|\b(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun|Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]*\b/g;
const LOOKS_LIKE_TIME = /\d\d:\d\d|\d{4}-\d\d-\d\d|\d{10}/;
const LOOKS_LIKE_ID = /\b[0-9a-f]{7,}\b/;
const FROM_SEO_TAG = /published_time|datePublished|dateModified/;

/** The pages whose bytes changed and whose text did not, if there are many. */
function churnedPages(plan: Plan, manifest: Manifest): string[] {
  const churned = plan.diff.changed.filter((path) => {
    const before = plan.live?.manifest.get(path);
    const after = manifest.get(path);
    return (
      before?.page !== undefined &&
      before.page.text === after?.page?.text &&
      before.blob.hash !== after.blob.hash
    );
  });
  return churned.length < MIN_CHURNED_PAGES ? [] : churned;
}

/** Starts the read that `explainChurn` will make, so that it goes on during the swap. */
export function expectChurn(plan: Plan, manifest: Manifest, reader: BlobReader): void {
  const { blob } = plan.live?.manifest.get(churnedPages(plan, manifest)[0] ?? "") ?? {};
  if (blob) {
    reader.readAhead(blob.pack, { offset: blob.offset, length: blob.length });
  }
}

/** When many pages changed but their text did not, and the cause is a time or an id that each build prints, shows how to stop it. */
export async function explainChurn(
  plan: Plan,
  { manifest, ref }: Pick<LoadedRelease, "manifest" | "ref">,
  reader: BlobReader,
): Promise<string | undefined> {
  const churned = churnedPages(plan, manifest);
  const [path = ""] = churned;
  const before = plan.live?.manifest.get(path);
  const file = plan.site.files.get(path);
  if (!before || !file) {
    return undefined;
  }
  const was = decodePage(await reader.read(before.blob), before.type);
  const now = decodePage(readChecked(file), file.type);
  const at = firstDifference(was, now);
  const sameWithout = (noise: RegExp): boolean => was.replace(noise, "") === now.replace(noise, "");
  const isStamp =
    sameWithout(VOLATILE) &&
    [LOOKS_LIKE_TIME, LOOKS_LIKE_ID].some((form) => form.test(snippetAt(now, at)));
  // Any other difference is an edit of a layout, or a list that has a new post, unless the commit is the same.
  const isUnedited =
    ref.commit !== undefined &&
    ref.commit === plan.live?.ref.commit &&
    ref.order?.run !== undefined &&
    plan.diff.added.length + plan.diff.removed.length === 0;
  if (sameWithout(/\s+/g) || !(isStamp || isUnedited)) {
    return undefined;
  }
  const snippet = snippetAt(now, at);
  return [
    `${counted(churned.length, "page")} changed, but their text did not. In ${path}:`,
    `  was: ${snippetAt(was, at)}`,
    `  now: ${snippet}`,
    adviceOn(snippet),
  ].join("\n");
}

function firstDifference(a: string, b: string): number {
  let at = 0;
  while (at < a.length && a[at] === b[at]) {
    at++;
  }
  return at;
}

function snippetAt(text: string, at: number): string {
  const start = Math.max(at - CONTEXT_BEFORE, text.lastIndexOf("\n", at - 1) + 1);
  const [line = ""] = text.slice(start, at + CONTEXT_AFTER).split("\n");
  return line.trim();
}

function adviceOn(snippet: string): string {
  if (FROM_SEO_TAG.test(snippet)) {
    return (
      "Jekyll gives undated documents the time of the build (site.time), and jekyll-seo-tag prints it. " +
      "To stop it, give them a date in their front matter, or one for all under defaults in _config.yml, in quotes."
    );
  }
  return LOOKS_LIKE_TIME.test(snippet)
    ? "This looks like site.time. To stop it, remove site.time from the layout, or print a date that changes only with the page."
    : "This looks like a commit or a build id. To stop it, remove what prints it from the layout.";
}
