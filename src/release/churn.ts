import { counted } from "../base/wording.ts";
import { readChecked } from "../site/contents.ts";
import { decodePage } from "../site/decoding.ts";
import type { BlobReader } from "./blob-reader.ts";
import type { Manifest } from "./manifest.ts";
import type { Plan } from "./plan.ts";

const MIN_CHURNED_PAGES = 5;
const CONTEXT_BEFORE = 70;
const CONTEXT_AFTER = 30;
const LOOKS_LIKE_TIME = /\d\d:\d\d|\d{4}-\d\d-\d\d|\d{10}/;
const FROM_SEO_TAG = /published_time|datePublished|dateModified/;

/** When many pages changed but their text did not, shows the first difference and how to stop it. */
export async function explainChurn(
  plan: Plan,
  manifest: Manifest,
  reader: BlobReader,
): Promise<string | undefined> {
  const churned = plan.diff.changed.filter((path) => {
    const before = plan.live?.manifest.get(path);
    const after = manifest.get(path);
    return (
      before?.page !== undefined &&
      before.page.text === after?.page?.text &&
      before.blob.hash !== after.blob.hash
    );
  });
  const [path = ""] = churned;
  const before = plan.live?.manifest.get(path);
  const file = plan.site.files.get(path);
  if (churned.length < MIN_CHURNED_PAGES || !before || !file) {
    return undefined;
  }
  const was = decodePage(await reader.read(before.blob), before.type);
  const now = decodePage(readChecked(file), file.type);
  let at = 0;
  while (at < was.length && was[at] === now[at]) {
    at++;
  }
  const snippet = snippetAt(now, at);
  return [
    `${counted(churned.length, "page")} changed, but their text did not. In ${path}:`,
    `  was: ${snippetAt(was, at)}`,
    `  now: ${snippet}`,
    adviceOn(snippet),
  ].join("\n");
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
    : "If you edited a layout, this is as expected. If it recurs with no edit, remove what prints it (often site.time or a build id).";
}
