import { closeSync, openSync, readSync } from "node:fs";
import { someOf } from "../base/wording.ts";
import { option } from "../options/naming.ts";
import type { Site, SiteFile } from "./site.ts";

const SAMPLE_BYTES = 64 * 1024;
const FEED = /^(?:(?:feed|atom|rss|index)\.(?:xml|atom|rss)|(?:feed|atom|rss)\/index\.xml)$/;

/** The address in the first `<link>` with this `rel`. */
export function linked(text: string, rel: string): string | undefined {
  const tags = text.match(/<(?:atom:)?link\s[^<>]*>/gi) ?? [];
  const tag = tags.find((other) => new RegExp(`\\srel=["']?${rel}\\b`, "i").test(other));
  return /\shref=["']?([^"'\s>]+)/i.exec(tag ?? "")?.[1];
}

function startOf({ location }: SiteFile): string {
  const bytes = Buffer.alloc(SAMPLE_BYTES);
  const descriptor = openSync(location, "r");
  try {
    return bytes.toString("utf8", 0, readSync(descriptor, bytes));
  } finally {
    closeSync(descriptor);
  }
}

/** Where its feed, its sitemap and its home page's canonical link say that the site is, by file. */
function statedAddresses({ files }: Site): [path: string, address: string | undefined][] {
  const home = files.get("index.html");
  const sitemap = files.get("sitemap.xml");
  return [
    // Only the home page is checked: another page's canonical link may rightly name another site, as a cross-post's does.
    ["index.html", home && linked(startOf(home), "canonical")],
    ...[...files.values()]
      .filter(({ path }) => FEED.test(path))
      .map((feed): [string, string | undefined] => {
        const text = startOf(feed);
        return [feed.path, linked(text, "self") ?? /<link>\s*([^<\s]+)/.exec(text)?.[1]];
      }),
    ["sitemap.xml", sitemap && /<loc>\s*([^<\s]+)/.exec(startOf(sitemap))?.[1]],
  ];
}

/** `served` are the URLs that the site is served at, without a version, each with a slash at its end. */
export function addressWarning(site: Site, served: readonly string[]): string | undefined {
  const [main] = served;
  const wrong = statedAddresses(site).flatMap(([path, address = ""]) => {
    const url = /^https?:\/\//i.test(address) && URL.canParse(address) && new URL(address);
    return url && !served.some((own) => `${url.origin}${url.pathname}/`.startsWith(own))
      ? [{ path, url }]
      : [];
  });
  const [example] = wrong;
  if (main === undefined || !example) {
    return undefined;
  }
  return (
    `Links in ${someOf(wrong.map(({ path }) => path))} name another address (${example.url.origin}${example.url.pathname}) than the site's, ${main}. ` +
    `Search engines and feed readers will go there. Set url in _config.yml to ${new URL(main).origin}, or set ${option("domain")} to where the site should be.`
  );
}
