import * as v from "valibot";
import { blobSchema } from "./blob.ts";
import { marksSchema } from "./marks.ts";
import { privacySchema } from "./privacy.ts";
import { REGIONS } from "./replicas.ts";
import { FORMAT, formatSchema, parseStored } from "./stored.ts";

export const REMEMBERED_WRITES = 64;

const releaseRefSchema = v.object({
  id: v.string(),
  blob: blobSchema,
  /** Where the release is served, with a slash at each end: `/` or `/docs/`. */
  path: v.string(),
  /** Covers the files and settings: a site with the same digest has nothing to deploy. */
  digest: v.string(),
  /** A short hash of each pack that it needs, so that a listing shows them to be there without the release being read. */
  packHashes: v.optional(v.string()),
  /** The parts of packs that a deploy needs of it, so that they can be asked for together with the release. */
  editReads: v.optional(v.array(v.tuple([v.string(), v.number(), v.number()]))),
  /** Its release has `ONWARD_MOVES`, so a newer version that lacks a path reads them. */
  hasOnwardMoves: v.optional(v.boolean()),
  /** A digest of the release's popularity data. */
  popularity: v.optional(v.string()),
  /** The key of its settings in the root's `settings`. Without it, only those in the release itself are known. */
  settings: v.optional(v.string()),
  /** In a preview: the settings that differed from production's. The others follow production. */
  ownSettings: v.optional(v.array(v.string())),
  createdAt: v.number(),
  commit: v.optional(v.string()),
  /** What tells a later commit from an earlier: its time, its event's, and the workflow run's id. */
  order: v.optional(
    v.object({
      committedAt: v.optional(v.number()),
      eventAt: v.optional(v.number()),
      run: v.optional(v.number()),
    }),
  ),
  /** A digest of the sources that a workflow built it from. A push with the same digest has nothing to build. */
  fingerprint: v.optional(v.string()),
  /** When the first post that Jekyll held back falls due, after which the same sources build another site. */
  dueAt: v.optional(v.number()),
  /** A scheduled run built it, so an earlier release of its commit is the same site. */
  scheduled: v.optional(v.boolean()),
  /** When it last stopped being live. */
  retiredAt: v.optional(v.number()),
  /** It was rolled back from, so a rollback with no `to` does not return to it. */
  undone: v.optional(v.boolean()),
});

/** By their paths from the top of the repository. Either may be unknown. */
const foldersSchema = v.object({
  source: v.optional(v.string()),
  /** The built site. One that lies in the source is counted from there. */
  site: v.optional(v.string()),
});

/** The site, or one of its versions; in production, or in a preview. */
const mountSchema = v.object({
  version: v.optional(v.string()),
  title: v.optional(v.string()),
  aliases: v.optional(v.array(v.string())),
  hidden: v.optional(v.boolean()),
  deprecated: v.optional(v.boolean()),
  /** Where it is deployed from, which tells it from another site of the same repository. */
  folders: v.optional(foldersSchema),

  preview: v.optional(v.string()),
  expiresAt: v.optional(v.number()),
  /** The preview's own origin, and the build of the Worker that its alias is pinned to. */
  origin: v.optional(v.string()),
  build: v.optional(v.string()),
  /** When that alias was pinned, since Cloudflare deletes old ones. Absent, it was long ago. */
  pinnedAt: v.optional(v.number()),
  /** The highest format that the preview's Worker reads. Absent means 1. */
  reads: v.optional(v.number()),
  /** A preview's pull request, and the commit at that one's head. */
  pull: v.optional(v.object({ number: v.number(), url: v.optional(v.string()) })),
  head: v.optional(v.string()),
  /** Its content came from a fork, and is not to be trusted. */
  fork: v.optional(v.boolean()),

  /** The live release first, then those to roll back to, then the undone ones. */
  releases: v.tupleWithRest([releaseRefSchema], releaseRefSchema),
  /** When the live release became so, by a deploy or a rollback. */
  liveAt: v.optional(v.number()),
  /** The bytes that deploys have uploaded since one stored everything afresh. */
  sinceFull: v.optional(v.number()),
  /** The commits and digests that a rollback undid. Only a run by hand deploys them again. */
  held: v.optional(v.array(v.string())),
});

/** A version that was removed. Its URLs lead to another's. */
const retiredSchema = v.object({
  version: v.string(),
  /** Where it was served. */
  path: v.string(),
  aliases: v.optional(v.array(v.string())),
  /** A version or an alias. Without it: whichever version is the default. */
  to: v.optional(v.string()),
  /** `Forwards`, in a pack of their own, which `gc` keeps. */
  forwards: v.optional(v.object({ blob: blobSchema, hasOnwardMoves: v.optional(v.boolean()) })),
  /** What a rollback restores, for as long as `dropped` has its live release. */
  kept: v.optional(v.object({ mount: mountSchema, defaultVersion: v.optional(v.string()) })),
});

const addressSchema = v.object({
  /** Scheme and host. */
  origin: v.string(),
  domain: v.optional(v.string()),
  route: v.optional(v.string()),
  /** The zone that can be purged; workers.dev has none. */
  zone: v.optional(v.string()),
});

const bindingSchema = v.looseObject({ type: v.string(), name: v.string() });

const rootSchema = v.object({
  format: formatSchema,
  name: v.string(),
  /** Where the site is deployed from, which tells it from another of the same name. GitHub's id outlasts a renaming. */
  repository: v.optional(v.object({ name: v.string(), id: v.optional(v.string()) })),
  /**
   * Each distinct set of settings that a retained release has: by an input's name, its parsed value if that is not the
   * default. A long value that the release itself holds is only `{ digest }` here.
   */
  settings: v.optional(v.record(v.string(), v.record(v.string(), v.unknown()))),
  /** Ids of the latest writes, by which a writer recognises its own after a lost reply. */
  writes: v.array(v.string()),
  mounts: v.array(mountSchema),
  /** The latest last. */
  retired: v.optional(v.array(retiredSchema)),
  /** A version or an alias. */
  defaultVersion: v.optional(v.string()),
  /** Aliases show their versions under their own paths, in place of a redirect. */
  servesAliases: v.optional(v.boolean()),
  privacy: v.optional(privacySchema),
  previewRoute: v.optional(v.string()),
  /** Previews that were removed lately: when, and when by GitHub's clock. */
  closed: v.optional(
    v.array(v.object({ preview: v.string(), at: v.number(), eventAt: v.optional(v.number()) })),
  ),
  address: v.optional(addressSchema),
  bindings: v.optional(v.array(bindingSchema)),
  /** Further buckets that hold the packs, and no root. One that is `behind` missed some. */
  replicas: v.optional(
    v.array(
      v.object({
        region: v.picklist(REGIONS),
        bucket: v.string(),
        behind: v.optional(v.boolean()),
      }),
    ),
  ),
  /** How often packs were repaired in place. It is in the cache key of bytes that cannot be checked by their hash. */
  repairs: v.optional(v.number()),
  /** Counts the deploys that published a release, for `_edge/metrics`. */
  deploys: v.optional(v.object({ count: v.number(), duration: v.number(), lastAt: v.number() })),
  /** Invalidations by a `purge` that had no admin token, and so could not reach the overlay. */
  marks: v.optional(marksSchema),
  /** Releases that left the history lately. `gc` spares their packs until `grace` has passed. */
  dropped: v.array(v.object({ blob: blobSchema, retiredAt: v.number() })),
  /**
   * The latest `retiredAt` among the releases trimmed from `dropped`. Their packs are unknown, so `gc` spares all until
   * its grace has passed since then.
   */
  forgottenAt: v.optional(v.number()),
  /** The greatest pack name that `gc` has set out to delete. New packs must sort after it. */
  swept: v.optional(v.string()),
});

export type ReleaseRef = v.InferOutput<typeof releaseRefSchema>;
export type Mount = v.InferOutput<typeof mountSchema>;
export type Retired = v.InferOutput<typeof retiredSchema>;
export type Folders = v.InferOutput<typeof foldersSchema>;
export type Repository = NonNullable<Root["repository"]>;
export type Replica = NonNullable<Root["replicas"]>[number];
export type Address = v.InferOutput<typeof addressSchema>;
export type Binding = v.InferOutput<typeof bindingSchema>;

/** The one stored object that a deploy changes. Times are in milliseconds since 1970. */
export type Root = v.InferOutput<typeof rootSchema>;

export function parseRoot(text: string): Root {
  return parseStored("root", rootSchema, text);
}

export function emptyRoot(name: string): Root {
  return { format: FORMAT, name, writes: [], mounts: [], dropped: [] };
}

export function retainedReleases(root: Root | undefined): ReleaseRef[] {
  return root?.mounts.flatMap((mount) => mount.releases) ?? [];
}

/** The ids of the writes that made a stored root, the latest first. They come early in it, so one that is cut short may still have them. */
export function writesIn(text: string | undefined): string[] {
  return /"writes":\[([^\]]*)/.exec(text ?? "")?.[1]?.match(/(?<=")[\w-]+(?=")/g) ?? [];
}
