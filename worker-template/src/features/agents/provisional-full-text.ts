// `llms-full.txt` while the fast lane has deleted pages, or replaced their text.
import { fullTextOfPage, withMount } from "../../../../src/shared/agents/agent-text.ts";
import type { Agents } from "../../../../src/shared/format/agents.ts";
import { literalPattern } from "../../../../src/shared/text.ts";
import { pageUrl } from "../../../../src/shared/urls.ts";
import { collect, inflate } from "../../http/streams.ts";
import { readText } from "../../storage/blobs.ts";
import { MEGABYTE } from "../../storage/memory.ts";
import { type LiveRelease, StoredRelease } from "../../storage/release.ts";
import type { Visit } from "../../visit.ts";
import { fullText } from "./full-text.ts";
import { baseUrlOf } from "./lists.ts";

/** Above these limits, rebuilding the text would exceed a request's CPU time or subrequests. */
const MOST = { bytes: MEGABYTE, pages: 6 };

/** Where the pages cannot be cut out, it only points to `llms.txt`. */
export async function fullTextWithout(
  visit: Visit,
  live: LiveRelease,
  agents: Agents,
  paths: readonly string[],
): Promise<string> {
  const pointer = `> Some pages have just changed, and are left out here until the site's next build. All are listed in ${baseUrlOf(visit, live)}llms.txt`;
  const whole = fullText(visit, agents);
  if (whole.size > MOST.bytes || paths.length > MOST.pages) {
    return `# ${agents.name}\n\n${pointer}\n`;
  }
  const stored = StoredRelease.of(visit, live.mount);
  let text = new TextDecoder().decode(await inflate(await collect(await whole.open())));
  for (const path of paths) {
    const url = pageUrl(live.ref.path, path);
    const source = new RegExp(`\\nSource: (\\w+://[^/\\s]+)?${literalPattern(url)}\\n`).exec(text);
    const blob = source && (await stored.file(path))?.markdown?.blob;
    const markdown = blob && (await readText(visit, blob));
    const rooted = markdown && ((await stored.ownPaths())?.inMarkdown(markdown) ?? markdown);
    const own = rooted && fullTextOfPage(withMount(rooted, live.ref.path), source[1] ?? "", url);
    if (own && !text.includes(own)) {
      return `# ${agents.name}\n\n${pointer}\n`;
    }
    text = own ? text.replace(own, "") : text;
  }
  // The summary that this takes the place of is the home page's own text.
  return text.replace(/^> .*/m, () => pointer);
}
