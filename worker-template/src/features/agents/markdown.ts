import {
  destinationOf,
  escapeMarkdown,
  unmarked,
  withMount,
} from "../../../../src/shared/agents/agent-text.ts";
import { LLMS_FILE, ORIGIN_MARK } from "../../../../src/shared/format/agents.ts";
import { encodePath, pageUrl } from "../../../../src/shared/urls.ts";
import { readInflated } from "../../storage/blobs.ts";
import { LiveRelease } from "../../storage/release.ts";
import type { FoundMarkdown } from "../../storage/resolve.ts";
import { Visit } from "../../visit.ts";

/** Whether the fast lane has replaced text that the page's stored Markdown still has. */
export function isOutdated({ release, path }: Pick<FoundMarkdown, "release" | "path">): boolean {
  return release.provisional?.outdated.has(path) === true;
}

/** A page's stored Markdown, with its links made whole for this request. */
export async function readMarkdown(
  visit: Visit,
  live: LiveRelease,
  found: FoundMarkdown,
): Promise<string> {
  const { release, markdown, path } = found;
  if (isOutdated(found)) {
    const url = ORIGIN_MARK + pageUrl(live.servedAt, path);
    return `# ${escapeMarkdown(markdown.title)}\n\nThis page has just changed. Until the site's next build, read it as HTML at ${url}\n`;
  }
  const [bytes, own] = await Promise.all([readInflated(visit, markdown.blob), release.ownPaths()]);
  const text = new TextDecoder().decode(bytes);
  const stored = withMount(own?.inMarkdown(text) ?? text, release.ref.path);
  const [built, served] = [release.ref.path, live.servedAt].map(
    (path) => ORIGIN_MARK + destinationOf(encodePath(path)),
  );
  // As in the page itself, links follow an alias that is served in place.
  return live.servedAt === live.ref.path
    ? stored
    : stored.replaceAll(built ?? "", () => served ?? "");
}

/** With a pointer to the index under its title. */
export async function markdownText(
  visit: Visit,
  live: LiveRelease,
  found: FoundMarkdown,
): Promise<string> {
  const { origin } = visit.url;
  const pointer = `\n\n> The index of this site's pages is at ${origin}${encodePath(live.servedAt)}${LLMS_FILE}`;
  return unmarked(await readMarkdown(visit, live, found), origin).replace(
    /.*/,
    (title) => title + pointer,
  );
}
