import { listText } from "../../../src/shared/agents/agent-text.ts";
import type { BlobRef } from "../../../src/shared/format/blob.ts";
import { hash32 } from "../../../src/shared/format/hash.ts";
import { pageUrl } from "../../../src/shared/urls.ts";
import { fullText } from "../features/agents/full-text.ts";
import { baseUrlOf, currentList, readList } from "../features/agents/lists.ts";
import { markdownText } from "../features/agents/markdown.ts";
import { addPointerHeaders } from "../features/agents/pointers.ts";
import { fullTextWithout } from "../features/agents/provisional-full-text.ts";
import { renderContextFor } from "../features/fragments/context.ts";
import { type Content, inMemory, type Representation } from "../http/send.ts";
import { LiveRelease } from "../storage/release.ts";
import type { FoundList, FoundMarkdown } from "../storage/resolve.ts";
import { Visit } from "../visit.ts";
import { headersFor } from "./headers.ts";

const MARKDOWN = "text/markdown; charset=utf-8";
/** Browsers would download a `.txt` file that said it was Markdown. */
const TEXT = "text/plain; charset=utf-8";

/** A page's Markdown, or one of the lists. None of them is personal, whatever its page includes. */
export async function representForAgents(
  visit: Visit,
  live: LiveRelease,
  found: FoundMarkdown | FoundList,
  path: string,
): Promise<Representation> {
  const { content, version } = await contentFor(visit, live, found);
  const type = found.kind === "markdown" ? MARKDOWN : TEXT;
  const madeFrom = found.kind === "markdown" ? found.path : undefined;
  const context = await renderContextFor(visit, live, undefined, { servedAt: live.servedAt });
  const { headers } = await headersFor(live, context, { type }, { path, madeFrom });
  // Set again, since a `_headers` rule for the page at this URL may have set another type.
  headers.set("content-type", type);
  headers.set("etag", `"${version}"`);
  if (found.kind === "markdown") {
    addPointerHeaders(headers, live.servedAt, found.path, found.markdown);
    headers.append(
      "link",
      `<${visit.url.origin}${pageUrl(live.servedAt, found.path)}>; rel="canonical"`,
    );
  }
  if (content.encoding === "gzip") {
    headers.append("vary", "Accept-Encoding");
  }
  return { status: 200, headers, content };
}

async function contentFor(
  visit: Visit,
  live: LiveRelease,
  found: FoundMarkdown | FoundList,
): Promise<{ content: Content; version: string }> {
  const base = baseUrlOf(visit, live);
  const stamp = (found.kind === "markdown" ? found.release : live).provisional?.listStamp ?? "";
  const made = (
    text: string,
    { hash }: Pick<BlobRef, "hash">,
  ): { content: Content; version: string } => ({
    content: inMemory(new TextEncoder().encode(text)),
    version: `${hash}-${hash32(base + stamp)}`,
  });
  if (found.kind === "markdown") {
    return made(await markdownText(visit, live, found), found.markdown.blob);
  }
  const { list, agents } = found;
  if (list) {
    return made(listText(currentList(await readList(visit, list), live), base), list);
  }
  const outdated = [...(live.provisional?.outdated.keys() ?? [])];
  if (outdated.length > 0) {
    return made(await fullTextWithout(visit, live, agents, outdated), { hash: String(agents.crc) });
  }
  const content = fullText(visit, agents);
  return { content, version: `${agents.crc}-${content.size}` };
}
