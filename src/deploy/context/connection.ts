import { Failure } from "../../base/errors.ts";
import { keepingWarnings, type WarningLog } from "../../base/reporter.ts";
import { connect } from "../../hosts/connect.ts";
import type { Host } from "../../hosts/host.ts";
import { type Names, namesFor } from "../../hosts/names.ts";
import { type AuthHeaders, authHeadersOf } from "../../hosts/site-request.ts";
import { option } from "../../options/naming.ts";
import type { Options } from "../../options/table.ts";
import type { Root } from "../../shared/format/root.ts";
import { baseOf, findMount, type Target, visibleMounts } from "../../shared/mounts.ts";
import { LOCAL_PREVIEW_HOSTS, previewHost } from "../../shared/previews/preview-hosts.ts";
import { encodePath } from "../../shared/urls.ts";
import { BlobReader } from "../../store/blob-reader.ts";
import { keyFor } from "../privacy/keys.ts";
import type { Context } from "./context.ts";
import { ignoredInputWarnings } from "./local-inputs.ts";
import { Owner } from "./owner.ts";

type ConnectionOptions = Pick<Options, "url" | "local" | "state" | "sitePassword">;

/** A command's connection to the site: its storage, its host, and where it is served. */
export class Connection {
  readonly names: Names;
  readonly host: Host;
  readonly reader: BlobReader;
  readonly reporter: WarningLog;
  readonly owner: Owner;
  private readonly options: ConnectionOptions;

  constructor(context: Context, names: Names, host: Host) {
    const { options, reporter } = context;
    this.names = names;
    this.host = host;
    this.reader = new BlobReader(host.bucket);
    this.reporter = keepingWarnings(reporter);
    this.options = options;
    this.owner = new Owner(context, names);
  }

  originOf(root: Root | undefined, target: Target): string | undefined {
    const given = this.options.url ?? this.host.origin ?? root?.address?.origin;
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

  /** Null when only the storage is known, and not where it is served. */
  urlOf(root: Root | undefined, target: Target): string | null {
    const origin = this.originOf(root, target);
    return origin ? origin + encodePath(findMount(root, target)?.releases[0].path ?? "/") : null;
  }

  /** The key that opens the target, if it is private and this run's credentials can derive it. */
  keyOf(root: Root | undefined, { preview }: Target): string | undefined {
    const key = root?.privacy && keyFor(this.host.secret(), root, preview);
    if (key !== undefined && preview === undefined) {
      this.reporter.mask(key);
    }
    return key;
  }

  /** The headers that let this run read the target if it is private. */
  authHeadersFor(root: Root | undefined, target: Target): AuthHeaders {
    const isPrivate = target.preview === undefined && root?.privacy?.mode === "all";
    return authHeadersOf(
      this.keyOf(root, target) ?? (isPrivate ? this.options.sitePassword : undefined),
    );
  }

  /** Where production's `_edge/` routes can be reached. That is under the base path, since a route may cover nothing else. */
  edgeUrlOf(root: Root): string | undefined {
    const origin = this.originOf(root, {});
    const [mount] = visibleMounts(root);
    return origin && origin + encodePath(mount ? baseOf(mount) : "/");
  }

  /** Fails if there is no site, or if it is another's. */
  requireRoot(root: Root | undefined): Root {
    if (!root) {
      throw new Failure(
        this.options.local
          ? `Nothing has been deployed to ${this.options.state}. Check --state, or deploy first.`
          : `Nothing has been deployed to bucket "${this.host.bucket.name}". Check ${option("name")} and ${option("bucket")}, or deploy first.`,
      );
    }
    this.owner.refuseToOperate(root);
    return root;
  }

  refuseOtherSite(root: Root | undefined): void {
    if (root) {
      this.owner.refuseOtherName(root);
      this.owner.refuseToOperate(root);
    }
  }
}

/** With `setsUpWorker`, S3 keys are not enough: it takes an API token. The caller closes its host. */
export async function openConnection(
  context: Context,
  { setsUpWorker = false } = {},
): Promise<Connection> {
  const names = namesFor(context.options, context.run.repository);
  const host = await connect({ ...context, names }, setsUpWorker);
  const connection = new Connection(context, names, host);
  for (const warning of context.options.local ? ignoredInputWarnings(context.options) : []) {
    connection.reporter.warn(warning);
  }
  return connection;
}

export async function withConnection<Result>(
  context: Context,
  work: (connection: Connection) => Promise<Result>,
  needs?: { setsUpWorker: boolean },
): Promise<Result> {
  const connection = await openConnection(context, needs);
  try {
    return await work(connection);
  } finally {
    await connection.host.close();
  }
}
