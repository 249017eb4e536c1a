import * as v from "valibot";
import { blobSchema } from "./blob.ts";
import { FORMAT, parseStored } from "./stored.ts";

const releaseRefSchema = v.object({
  id: v.string(),
  blob: blobSchema,
  /** Where the release is served, with a slash at each end: `/` or `/docs/`. */
  path: v.string(),
  /** Covers the files and settings: a site with the same digest has nothing to deploy. */
  digest: v.string(),
  createdAt: v.number(),
  commit: v.optional(v.string()),
  /** When it last stopped being live. */
  retiredAt: v.optional(v.number()),
  /** A rollback left it, so a plain rollback does not return to it. */
  undone: v.optional(v.boolean()),
});

const mountSchema = v.object({
  /** The live release first, then those to roll back to, then the undone ones. */
  releases: v.tupleWithRest([releaseRefSchema], releaseRefSchema),
  /** The commits and digests that a rollback undid. A scheduled run does not deploy them again. */
  held: v.optional(v.array(v.string())),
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
  format: v.literal(FORMAT),
  name: v.string(),
  /** Ids of the latest writes, by which a writer recognises its own after a lost reply. */
  writes: v.array(v.string()),
  mounts: v.array(mountSchema),
  address: v.optional(addressSchema),
  bindings: v.optional(v.array(bindingSchema)),
  /** Releases that left the history lately. `gc` spares their packs until `grace` has passed. */
  dropped: v.array(v.object({ blob: blobSchema, retiredAt: v.number() })),
  /** The latest `retiredAt` that has been trimmed from `dropped`. */
  forgottenAt: v.optional(v.number()),
  /** The greatest pack name that `gc` has set out to delete. New packs must sort after it. */
  swept: v.optional(v.string()),
});

export type ReleaseRef = v.InferOutput<typeof releaseRefSchema>;
export type Mount = v.InferOutput<typeof mountSchema>;
export type Address = v.InferOutput<typeof addressSchema>;
export type Binding = v.InferOutput<typeof bindingSchema>;

/** The one stored object that changes. Times are in milliseconds since 1970. */
export type Root = v.InferOutput<typeof rootSchema>;

export function parseRoot(text: string): Root {
  return parseStored("root", rootSchema, text);
}

export function emptyRoot(name: string): Root {
  return { format: FORMAT, name, writes: [], mounts: [], dropped: [] };
}

export function siteMount(root: Root | undefined): Mount | undefined {
  return root?.mounts[0];
}

export function retainedReleases(root: Root | undefined): ReleaseRef[] {
  return root?.mounts.flatMap((mount) => mount.releases) ?? [];
}
