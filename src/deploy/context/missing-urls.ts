import { posix } from "node:path";
import * as v from "valibot";
import type { Stats } from "../../hosts/analytics-queries.ts";
import { requestPage } from "../../hosts/site-request.ts";
import type { Root } from "../../shared/format/root.ts";
import { SUGGESTIONS_ROUTE } from "../../shared/routes.ts";
import { decodePath, encodePath } from "../../shared/urls.ts";
import { findRoot } from "../../store/root-store.ts";
import { ownerOf, ruleLineForUrls } from "../offered-rules.ts";
import { withConnection } from "./connection.ts";
import type { Context } from "./context.ts";

type Missing = Stats["missingUrls"];

const suggestionsSchema = v.object({
  suggestions: v.array(v.object({ url: v.string(), title: v.string() })),
});

type Suggestion = v.InferOutput<typeof suggestionsSchema>["suggestions"][number];

/** The site suggests a page for nearly any path. This one has most of the words of the path's last part. */
function isLikely(path: string, { url, title }: Suggestion): boolean {
  const startsOf = (text: string): string[] =>
    ((decodePath(text) ?? text).toLowerCase().match(/[\p{L}\p{N}]{2,}/gu) ?? []).map((word) =>
      word.slice(0, 5),
    );
  const asked = startsOf(posix.basename(path).replace(/\.html?$/, ""));
  const offered = [url, title].flatMap(startsOf);
  return asked.filter((word) => offered.includes(word)).length * 2 > asked.length;
}

/** With no likely page, the line is a comment. */
function lineFor(path: string, best: Suggestion | undefined, root?: Root): string {
  return ruleLineForUrls(root, path, best?.url, best !== undefined && isLikely(path, best));
}

async function askSite(context: Context, missing: Missing): Promise<Missing> {
  return withConnection(context, async (connection) => {
    const { root } = await findRoot(connection.host.bucket);
    const origin = connection.host.ownOrigin ?? connection.originOf(root, {});
    const auth = connection.authHeadersFor(root, {});
    const checked = missing.map(async (one) => {
      const answer = await requestPage(`${origin ?? ""}${one.name}`, auth);
      await answer.body?.cancel();
      const mount = encodePath(ownerOf(root, decodePath(one.name) ?? "").mount);
      const query = new URLSearchParams({ path: decodePath(one.name) ?? "" }).toString();
      const suggested = await requestPage(
        `${origin ?? ""}${mount}${SUGGESTIONS_ROUTE}?${query}`,
        auth,
      );
      const [best] = v.parse(suggestionsSchema, await suggested.json()).suggestions;
      return answer.status < 400 ? [] : [{ ...one, redirect: lineFor(one.name, best, root) }];
    });
    return (await Promise.all(checked)).flat();
  });
}

/**
 * The URLs that are still missing, each with a `_redirects` rule to the page that the site suggests. With a token that
 * can read only analytics, the rules have no destination.
 */
export async function withRedirects(context: Context, all: Missing): Promise<Missing> {
  const missing = all.filter(({ name }) => name.startsWith("/"));
  return missing.length === 0
    ? []
    : askSite(context, missing).catch(() =>
        missing.map((one) => ({ ...one, redirect: lineFor(one.name, undefined) })),
      );
}
