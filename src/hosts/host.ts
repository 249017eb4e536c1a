import type { Program } from "../base/program.ts";
import type { Reporter } from "../base/reporter.ts";
import type { Options } from "../options/table.ts";
import type { Address, Binding, Replica, Root } from "../shared/format/root.ts";
import type { Target } from "../shared/mounts.ts";
import { previewHost } from "../shared/previews/preview-hosts.ts";
import type { Bucket } from "../store/bucket.ts";
import type { Run } from "./github/run.ts";
import type { Names } from "./names.ts";

export interface HostContext {
  options: Options;
  names: Names;
  run: Pick<Run, "isPrivate">;
  target: Target;
  program: Program;
  reporter: Reporter;
  env: NodeJS.ProcessEnv;
}

/** By preview: the build that now serves it and, if this deploy pinned its alias, when. */
export type PreviewBuilds = Map<string, { build: string; pinnedAt?: number }>;

/** What must be set up for a release to be served. Planning it changes nothing. */
export interface Setup {
  address?: Address;
  /** Whether the address leads to the Worker yet. The root records it only once it does. */
  isAttached: boolean;
  /** Whether production's Worker is to be uploaded, or given a new resource. */
  changesWorker?: boolean;
  /** `beforeSwap` adds those whose resource it has to create. */
  bindings?: Binding[];
  /** `beforeSwap` adds the previews whose Worker it has upgraded, or whose alias it has pinned anew. */
  previewBuilds?: PreviewBuilds;
  preview?: { origin: string; build?: string; route?: string };
  /** Runs before the root is swapped, since a Worker must be able to read a format before it is stored. */
  beforeSwap(reporter: Reporter): Promise<void>;
  /** Runs after the swap, since an address must not lead to a bucket that is still empty. */
  afterSwap(reporter: Reporter): Promise<void>;
}

/** Where a site is stored and served: Cloudflare, the embedded edge, or storage alone. */
export interface Host {
  bucket: Bucket;
  /** A secret that only those who can write to the bucket know. A private site's keys are derived from it. */
  secret(): string;
  /** Set if the host itself knows where it serves, whatever the root records. */
  origin?: string;
  /** Where it answers while this command runs, if that may be elsewhere. */
  ownOrigin?: string;
  /** Set if the host's replicas have fixed names. */
  replicaName?(region: Replica["region"]): string;
  /** Whether anything will be answering there once the command has ended. */
  isServing: boolean;
  /** Another bucket of the same storage. */
  open(name: string): Bucket;
  /** Creates the site's own bucket, or a replica's. */
  createBucket(replica?: Replica): Promise<void>;
  planSetup(root: Root | undefined, replicas: readonly Replica[]): Promise<Setup>;
  /** These are absent without an API token. */
  workersDevOrigin?(): Promise<string>;
  purge?(zone: string, kind: "files" | "tags", items: readonly string[]): Promise<void>;
  emptyKv?(namespace: string): Promise<void>;
  close(): Promise<void>;
}

export function nothingToSetUp(address?: Address): Setup {
  return {
    address,
    isAttached: true,
    beforeSwap: () => Promise.resolve(),
    afterSwap: () => Promise.resolve(),
  };
}

/** The route that was given, else the one that an earlier run recorded. `workers.dev` means none. */
export function previewRouteOf(
  given: string | undefined,
  root: Root | undefined,
): string | undefined {
  return given === "workers.dev" ? undefined : (given ?? root?.previewRoute);
}

/** With a Worker that the user deploys, a preview's address is known only from its route. */
export function ownWorkerSetup(
  root: Root | undefined,
  { options, target }: { options: Pick<Options, "previewRoute">; target: Target },
): Setup {
  const route = previewRouteOf(options.previewRoute, root);
  const origin =
    route && target.preview && `https://${previewHost(route.replace(/\/.*/, ""), target.preview)}`;
  return { ...nothingToSetUp(), preview: origin ? { origin, route } : undefined };
}
