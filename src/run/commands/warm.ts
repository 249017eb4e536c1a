import { readFileSync } from "node:fs";
import { Failure, messageOf, UsageError } from "../../base/errors.ts";
import { counted, quoted, someOf } from "../../base/wording.ts";
import { withConnection } from "../../deploy/context/connection.ts";
import type { Context, Outcome } from "../../deploy/context/context.ts";
import { requireVersion } from "../../deploy/versions/changes.ts";
import { mountFor } from "../../hosts/names.ts";
import { type AuthHeaders, authHeadersOf } from "../../hosts/site-request.ts";
import { onOrigin, pagesInSitemap } from "../../hosts/sitemap.ts";
import { warmPages } from "../../hosts/warm.ts";
import { option } from "../../options/naming.ts";
import { hasStorage } from "../../options/resolve.ts";
import { urls as urlsIn } from "../../options/values.ts";
import { defaultVersion, findMount, versionsIn, visibleMounts } from "../../shared/mounts.ts";
import { encodePath } from "../../shared/urls.ts";
import { decodeText } from "../../site/decoding.ts";
import { readRoot } from "../../store/root-store.ts";

export async function warm(context: Context): Promise<Outcome> {
  const { options, reporter } = context;
  const given = options.urls?.flatMap((url) =>
    url.startsWith("@") ? listedIn(url.slice(1)) : url,
  );
  const { site, auth } = await siteOf(context, given);
  const urls = given
    ? [...new Set(given.flatMap((url) => onOrigin(url, site) ?? []))]
    : await pagesInSitemap(onOrigin(options.sitemap ?? "sitemap.xml", site) ?? site, auth);
  const chosen = urls.slice(0, options.limit);
  const warnings =
    urls.length > chosen.length
      ? [
          `Only the first ${chosen.length} of ${urls.length} pages are warmed. Raise ${option("limit")} for more.`,
        ]
      : [];
  if (options.dryRun) {
    return {
      report: { url: site, changed: false, dryRun: true, planned: chosen.length, warnings },
      headline: `Dry run: would warm ${counted(chosen.length, "page")}.`,
    };
  }
  const { warmed, failed } = await warmPages(chosen, auth, {
    pages: Infinity,
    milliseconds: Infinity,
  });
  if (failed.length > 0) {
    warnings.push(`Could not warm ${someOf(failed, 5)}.`);
  }
  warnings.forEach((warning) => {
    reporter.warn(warning);
  });
  return {
    report: { url: site, changed: false, warmed, failed, warnings },
    headline: `Warmed ${warmed} of ${counted(chosen.length, "page")}.`,
    failed: warmed === 0 && failed.length > 0,
  };
}

function listedIn(file: string): string[] {
  try {
    return urlsIn(decodeText(readFileSync(file)));
  } catch (error) {
    throw new UsageError(
      `Cannot read the list ${quoted(file)} (${messageOf(error)}). Check its path.`,
    );
  }
}

/** With a slash at its end. The bucket is asked only if nothing else says where the site is. */
async function siteOf(
  context: Context,
  given: string[] | undefined,
): Promise<{ site: string; auth: AuthHeaders }> {
  const { options } = context;
  const { url, version, sitemap } = options;
  const whole = [sitemap, given?.[0]].find((text) => /^https?:\/\//.test(text ?? ""));
  if (!hasStorage(options) && url !== undefined) {
    return { site: url + encodePath(mountFor(options)), auth: authHeadersOf(options.sitePassword) };
  }
  if (!hasStorage(options) && whole !== undefined && URL.canParse(whole)) {
    return { site: new URL("/", whole).href, auth: authHeadersOf(options.sitePassword) };
  }
  return withConnection(context, async (connection) => {
    const root = connection.requireRoot((await readRoot(connection.host.bucket)).root);
    const mount =
      version === undefined
        ? (findMount(root, {}) ??
          defaultVersion(versionsIn(visibleMounts(root)), root.defaultVersion))
        : requireVersion(root, version);
    const address = connection.urlOf(root, { version: mount?.version });
    if (!connection.host.isServing) {
      throw new Failure("The embedded edge is not running. Start it with: jekyll-edge serve");
    }
    if (address === null) {
      throw new UsageError(`The site's address is not known. Set ${option("url")}.`);
    }
    return { site: address, auth: connection.authHeadersFor(root, {}) };
  });
}
