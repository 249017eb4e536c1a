import { batches, sum } from "../base/batches.ts";
import { failOnProblems } from "../base/errors.ts";
import { byteSize, counted, someOf } from "../base/wording.ts";
import { canonicalPath } from "../format/urls.ts";
import { brokenLinksIn } from "../site/link-check.ts";
import type { PageLinks } from "../site/links.ts";
import { pagesOf, type Site } from "../site/site.ts";
import type { Pool } from "../threads/pool.ts";
import type { Context } from "./context.ts";

const BATCH_BYTES = 4 * 1024 * 1024;
/** Checking parses every page, which on a larger site would take longer than a small deploy does. */
const MAX_UNASKED_BYTES = 10_000_000;

export interface BrokenLink {
  from: string;
  to: string;
}

export async function linksOfPages(
  site: Site,
  mount: string,
  pool: Pool,
): Promise<Map<string, PageLinks>> {
  const work = batches(pagesOf(site), BATCH_BYTES, ({ size }) => size);
  const scanned = await Promise.all(
    work.map((files) => pool.run("links", { files, mount }, work.length > 2)),
  );
  return new Map(scanned.flat());
}

/** Fails if the options say so. Gives nothing if links are not checked. */
export async function checkLinks(
  { options, reporter }: Context,
  site: Site,
  { mount, pool }: { mount: string; pool: Pool },
): Promise<BrokenLink[] | undefined> {
  const mode = options.brokenLinks;
  if (mode === undefined && sum(pagesOf(site).map(({ size }) => size)) > MAX_UNASKED_BYTES) {
    reporter.info(
      `Links were not checked, since the pages come to over ${byteSize(MAX_UNASKED_BYTES)}. Set broken-links to have them checked.`,
    );
    return undefined;
  }
  if (mode === "ignore") {
    return undefined;
  }
  const found = await brokenLinksIn({ ...site, mount }, await linksOfPages(site, mount, pool));
  const broken = found.map(({ file, link }) => ({
    from: mount + canonicalPath(file),
    to: link.filter(Boolean).join("#"),
  }));
  failOnProblems(
    "The site has broken links, so nothing was deployed. Mend them, or set broken-links to warn:",
    mode === "fail" ? broken.map(({ from, to }) => `${from} → ${to}`) : [],
  );
  return broken;
}

export function linksWarning(broken: readonly BrokenLink[]): string {
  // One example for each target, since one in a menu is on every page.
  const examples = new Map(broken.toReversed().map(({ from, to }) => [to, `${from} → ${to}`]));
  return `${counted(broken.length, "link is", "links are")} broken: ${someOf([...examples.values()].reverse(), 5)}. The report's brokenLinks lists them.`;
}
