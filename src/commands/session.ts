import { Failure } from "../base/errors.ts";
import { baseOf, findMount, type Target, visibleMounts } from "../format/mounts.ts";
import { LOCAL_PREVIEW_HOSTS, previewHost } from "../format/preview-hosts.ts";
import type { Root } from "../format/root.ts";
import { encodePath } from "../format/urls.ts";
import { connect } from "../hosting/connect.ts";
import type { Host } from "../hosting/host.ts";
import { type Names, namesFor } from "../hosting/names.ts";
import { BlobReader } from "../release/blob-reader.ts";
import type { Context } from "./context.ts";

/** A command's connection to the site's host. */
export interface Session extends Context {
  names: Names;
  host: Host;
  reader: BlobReader;
  /** For the report. */
  warnings: string[];
  warn(message: string): void;
}

export async function withSession<T>(
  context: Context,
  { setsUpWorker }: { setsUpWorker: boolean },
  work: (session: Session) => Promise<T>,
): Promise<T> {
  const names = namesFor(context.options, context.run.repository);
  const host = await connect({ ...context, names }, setsUpWorker);
  const warnings: string[] = [];
  const warn = (message: string): void => {
    warnings.push(message);
    context.reporter.warn(message);
  };
  try {
    return await work({
      ...context,
      names,
      host,
      reader: new BlobReader(host.bucket, context.cache),
      warnings,
      warn,
    });
  } finally {
    await host.close();
  }
}

export function originOf(
  { options, host }: Session,
  root: Root | undefined,
  target: Target,
): string | undefined {
  const given = options.url ?? host.origin ?? root?.address?.origin;
  const production = given === undefined ? undefined : new URL(given);
  if (target.preview === undefined) {
    return production?.origin;
  }
  const isLocal = production && ["localhost", "127.0.0.1"].includes(production.hostname);
  const local = isLocal
    ? `http://${previewHost(LOCAL_PREVIEW_HOSTS, target.preview)}:${production.port}`
    : undefined;
  return findMount(root, target)?.origin ?? local;
}

/** Null when storage is all that is known. */
export function urlOf(session: Session, root: Root | undefined, target: Target): string | null {
  const origin = originOf(session, root, target);
  return origin ? origin + encodePath(findMount(root, target)?.releases[0].path ?? "/") : null;
}

/** Where production's `_edge/` routes can be reached: under a mount, since a route may cover no more. */
export function edgeUrlOf(session: Session, root: Root): string | undefined {
  const origin = originOf(session, root, {});
  const [mount] = visibleMounts(root);
  return origin && origin + encodePath(mount ? baseOf(mount) : "/");
}

export function requireRoot({ host, options }: Session, root: Root | undefined): Root {
  if (!root) {
    throw new Failure(
      options.local
        ? `Nothing has been deployed to ${options.state}. Check --state, or deploy first.`
        : `Nothing has been deployed to bucket "${host.bucket.name}". Check name and bucket, or deploy first.`,
    );
  }
  return root;
}

/** The embedded edge holds one site, whichever folder it is deployed from, unless a name is given. */
export function refuseOtherSite(
  { options, names, host, target }: Session,
  root: Root | undefined,
): void {
  const isNamed = !options.local || options.name !== undefined;
  if (
    root &&
    root.name !== names.site &&
    isNamed &&
    !(options.force && target.preview === undefined)
  ) {
    throw new Failure(
      `Bucket "${host.bucket.name}" holds the site "${root.name}", and this is "${names.site}". ` +
        `If it is the same site, set name to ${root.name}. Otherwise choose another bucket, or use the force option to take this one over.`,
    );
  }
}
