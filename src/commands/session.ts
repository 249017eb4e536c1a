import { Failure } from "../base/errors.ts";
import { type Mount, type Root, siteMount } from "../format/root.ts";
import { encodePath } from "../format/urls.ts";
import { describeRun, type Run } from "../github/run.ts";
import { connect } from "../hosting/connect.ts";
import type { Host } from "../hosting/host.ts";
import { type Names, namesFor } from "../hosting/names.ts";
import { BlobReader } from "../release/blob-reader.ts";
import type { Context } from "./context.ts";

/** A command's connection to the site's host. */
export interface Session extends Context {
  run: Run;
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
  const run = describeRun(context.options.source, context.env);
  const names = namesFor(context.options, run.repository);
  const host = await connect({ ...context, names }, setsUpWorker);
  const warnings: string[] = [];
  const warn = (message: string): void => {
    warnings.push(message);
    context.reporter.warn(message);
  };
  try {
    return await work({
      ...context,
      run,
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
  root: Pick<Root, "address"> | undefined,
): string | undefined {
  const origin = options.url ?? host.origin ?? root?.address?.origin;
  return origin && new URL(origin).origin;
}

/** Null when storage is all that is known. */
export function urlOf(
  session: Session,
  root: Pick<Root, "address"> | undefined,
  mount: string,
): string | null {
  const origin = originOf(session, root);
  return origin ? origin + encodePath(mount) : null;
}

export function requireMount(
  { host }: Session,
  root: Root | undefined,
): { root: Root; mount: Mount } {
  const mount = siteMount(root);
  if (!root || !mount) {
    throw new Failure(
      `Nothing has been deployed to bucket "${host.bucket.name}". Check name and bucket, or deploy first.`,
    );
  }
  return { root, mount };
}

/** The embedded edge holds one site, whichever folder it is deployed from, unless a name is given. */
export function refuseOtherSite({ options, names, host }: Session, root: Root | undefined): void {
  const isNamed = !options.local || options.name !== undefined;
  if (root && root.name !== names.site && isNamed && !options.force) {
    throw new Failure(
      `Bucket "${host.bucket.name}" holds the site "${root.name}", and this is "${names.site}". ` +
        `If it is the same site, set name to ${root.name}. Otherwise choose another bucket, or use the force option to take this one over.`,
    );
  }
}
