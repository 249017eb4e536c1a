import { Failure, UsageError } from "../../base/errors.ts";
import { counted } from "../../base/wording.ts";
import { type Connection, withConnection } from "../../deploy/context/connection.ts";
import type { Context, Outcome } from "../../deploy/context/context.ts";
import { amendRoot } from "../../deploy/refresh/amend-root.ts";
import { hasFrontCache } from "../../hosts/worker-env.ts";
import { mountFor } from "../../hosts/names.ts";
import { callWorker } from "../../hosts/site-request.ts";
import { onOrigin } from "../../hosts/sitemap.ts";
import { warmPages } from "../../hosts/warm.ts";
import { secret } from "../../options/naming.ts";
import type { Options } from "../../options/table.ts";
import { list } from "../../options/values.ts";
import type { Root } from "../../shared/format/root.ts";
import { fragmentsToRewarm } from "../../shared/fragments/rewarming.ts";
import {
  type Invalidation,
  marksFor,
  parseInvalidation,
  withMarks,
} from "../../shared/invalidation.ts";
import { visibleMounts } from "../../shared/mounts.ts";
import { FRAGMENTS_ROUTE, INVALIDATE_ROUTE, STATUS_ROUTE } from "../../shared/routes.ts";
import { encodePath } from "../../shared/urls.ts";
import { readRoot } from "../../store/root-store.ts";

/** Records an invalidation: through the Worker if there is an admin token, and otherwise in the root. */
export async function purge(context: Context): Promise<Outcome> {
  const { options } = context;
  const { url, adminToken: token, dryRun } = options;
  const invalidation = invalidationIn(options);
  if (dryRun) {
    return outcome(invalidation, { dryRun });
  }
  if (url !== undefined && token !== undefined) {
    const base = encodePath(mountFor({ ...options, version: undefined }));
    await callWorker(url + base + INVALIDATE_ROUTE, { token }, invalidation);
    return outcome(invalidation, { through: "worker" });
  }
  return withConnection(context, async (connection) => {
    const state = await readRoot(connection.host.bucket);
    const root = connection.requireRoot(state.root);
    const site = connection.host.isServing ? connection.edgeUrlOf(root) : undefined;
    if (site !== undefined && token !== undefined) {
      await callWorker(site + INVALIDATE_ROUTE, { token }, invalidation);
      return outcome(invalidation, { through: "worker" });
    }
    if (hasFrontCache(root)) {
      throw new Failure(`Only the Worker can purge the front cache. Set ${secret("admin-token")}.`);
    }
    const marks = marksFor(invalidation);
    await amendRoot(
      connection,
      state,
      (now) => ({ ...now, marks: withMarks(now.marks, marks) }),
      options,
    );
    const warmed =
      site !== undefined && options.warm ? await rewarm(connection, root, site, invalidation) : 0;
    return outcome(invalidation, {
      through: "root",
      warmed,
      warnings: connection.reporter.warnings,
    });
  });
}

function invalidationIn({ tags, urls, pattern, fragments, user }: Options): Invalidation {
  const parsed = parseInvalidation({ tags, urls, pattern, user, fragments: list(fragments ?? "") });
  if (typeof parsed === "string") {
    throw new UsageError(parsed);
  }
  return parsed;
}

async function rewarm(
  connection: Connection,
  root: Root,
  site: string,
  invalidation: Invalidation,
): Promise<number> {
  const paths = [...invalidation.urls];
  for (const { releases } of visibleMounts(root)) {
    const { catalog } = await connection.reader.release(releases[0].blob);
    const names = fragmentsToRewarm(catalog, marksFor(invalidation));
    paths.push(...names.map((name) => encodePath(releases[0].path + FRAGMENTS_ROUTE + name)));
  }
  // Asking for the status makes the Worker read the root now.
  const auth = connection.authHeadersFor(root, {});
  await warmPages([site + STATUS_ROUTE], auth);
  return (
    await warmPages(
      paths.flatMap((path) => onOrigin(path, site) ?? []),
      auth,
    )
  ).warmed;
}

function outcome(invalidation: Invalidation, details: Outcome["report"]): Outcome {
  const { tags, urls, pattern, fragments, user } = invalidation;
  const named = [
    tags.length > 0 && counted(tags.length, "tag"),
    urls.length > 0 && counted(urls.length, "URL"),
    pattern !== undefined && `the pages under ${pattern}`,
    fragments.length > 0 && counted(fragments.length, "fragment"),
    user !== undefined && "one user's fragments",
  ].filter(Boolean);
  return {
    report: { invalidated: invalidation, changed: true, ...details },
    headline: `${details.dryRun ? "Dry run: would invalidate" : "Invalidated"} ${named.join(", ")}.`,
  };
}
