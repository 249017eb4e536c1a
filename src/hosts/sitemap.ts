import { gunzipSync } from "node:zlib";
import { Parser } from "htmlparser2";
import { Failure } from "../base/errors.ts";
import { option } from "../options/naming.ts";
import { causeOf, type AuthHeaders, requestPage } from "./site-request.ts";

const MAX_SITEMAPS = 50;
/** The protocol's own limit. */
const MAX_SITEMAP_BYTES = 50 * 1024 * 1024;

/** A sitemap names the site's configured host, which may not be this one. Only this one is ever asked. */
export function onOrigin(location: string, base: string): string | undefined {
  const url = URL.canParse(location, base) ? new URL(location, base) : undefined;
  return url && new URL(base).origin + url.pathname + url.search;
}

/** The pages of a sitemap or, for an index, of the sitemaps that it lists. */
export async function pagesInSitemap(url: string, auth: AuthHeaders): Promise<string[]> {
  const sitemaps = new Set([url]);
  const pages = new Set<string>();
  for (const sitemap of sitemaps) {
    const { isIndex, locations } = parseSitemap(await download(sitemap, auth));
    for (const location of locations.flatMap((found) => onOrigin(found, url) ?? [])) {
      if (!isIndex) {
        pages.add(location);
      } else if (sitemaps.size < MAX_SITEMAPS) {
        sitemaps.add(location);
      }
    }
  }
  return [...pages];
}

async function download(url: string, auth: AuthHeaders): Promise<string> {
  try {
    const response = await requestPage(url, auth);
    const bytes = Buffer.from(await response.arrayBuffer());
    if (!response.ok) {
      throw new Error(`it answers ${response.status}`);
    }
    const isZipped = url.endsWith(".gz");
    return (
      isZipped ? gunzipSync(bytes, { maxOutputLength: MAX_SITEMAP_BYTES }) : bytes
    ).toString();
  } catch (error) {
    throw new Failure(
      `Cannot read the sitemap ${url}: ${causeOf(error)}. Add jekyll-sitemap to the site, set ${option("sitemap")} to its path, or give ${option("urls")}.`,
    );
  }
}

function parseSitemap(xml: string): { isIndex: boolean; locations: string[] } {
  const locations: string[] = [];
  let text = "";
  const handlers = {
    onopentag() {
      text = "";
    },
    ontext(piece: string) {
      text += piece;
    },
    onclosetag(tag: string) {
      if (tag === "loc") {
        locations.push(text.trim());
      }
    },
  };
  new Parser(handlers, { xmlMode: true }).end(xml);
  return { isIndex: /<sitemapindex[\s>]/.test(xml), locations };
}
