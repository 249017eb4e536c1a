import * as v from "valibot";
import { agentsSchema } from "./agents.ts";
import { releaseAssetsSchema } from "./assets.ts";
import { type BlobRef, blobSchema, countSchema } from "./blob.ts";
import { fastLaneSchema } from "./fast-lane.ts";
import { catalogSchema } from "./fragments.ts";
import { readersSchema } from "./readers.ts";
import { reviewSchema } from "./review.ts";
import { searchIndexSchema } from "./search/shard.ts";
import { formatSchema, parseStored } from "./stored.ts";

/** See `src/store/notes.ts`. */
const notesSchema = v.object({ nodes: v.array(blobSchema), patch: v.optional(blobSchema) });

export type StoredNotes = v.InferOutput<typeof notesSchema>;

const releaseSchema = v.object({
  format: formatSchema,
  id: v.string(),
  /** Every pack that the release needs, but for the one that holds the release itself. */
  packs: v.array(v.string()),
  /** The `shortEtag` of each pack in `packs`, by its name. Absent before format 3. */
  etags: v.optional(v.record(v.string(), v.string())),
  files: countSchema,
  /** Nodes of the manifest; `nodeIndex` says which one holds a path. */
  manifest: v.pipe(v.array(blobSchema), v.minLength(1)),
  /** Digests of the features' readers and listeners that parsed its pages. A deploy with others parses every page again. */
  reading: v.string(),
  listening: v.optional(v.string()),
  /** By feature. The Worker does not read them. */
  notes: v.optional(v.record(v.string(), notesSchema)),
  /** The site's `_redirects` and `_headers`, as `Rules`. */
  rules: v.optional(blobSchema),
  /** Nodes of `Redirect`s; `nodeIndex` says which one holds a path. */
  redirects: v.optional(v.array(blobSchema)),
  /** The folders, other than the root, that have a 404 page. Each ends in a slash. */
  notFoundIn: v.optional(v.array(v.string())),
  /** The features' small files, by name. */
  derived: v.optional(v.record(v.string(), blobSchema)),
  /** If its links were checked: a digest of the redirects that they could follow, and of all else beside the pages. */
  linkCheck: v.optional(v.string()),
  /** The older version whose pages have been looked for among its own, and the newer among whose its own have. */
  movesFrom: v.optional(v.string()),
  movesTo: v.optional(v.string()),
  search: v.optional(searchIndexSchema),
  catalog: v.optional(catalogSchema),
  readers: v.optional(readersSchema),
  fastLane: v.optional(fastLaneSchema),
  /** A blob of `Popularity`. */
  popularity: v.optional(blobSchema),
  assets: v.optional(releaseAssetsSchema),
  agents: v.optional(agentsSchema),
  review: v.optional(reviewSchema),
  /** The submodules that had files when it was built. The Worker does not read them. */
  submodules: v.optional(v.array(v.string())),
  settings: v.object({
    /** Only in a preview. */
    previewBar: v.optional(v.boolean()),
    agents: v.optional(v.boolean()),
    live: v.optional(v.boolean()),
    /**
     * This and the next field are for `verify`, which must read a site as the deploy did. They may be too long for the
     * root.
     */
    exclude: v.optional(v.array(v.string())),
    selectors: v.optional(
      v.object({ include: v.optional(v.string()), exclude: v.optional(v.string()) }),
    ),
    /** The page tree is the site's own menu, and was not worked out from its pages. */
    hasMenu: v.optional(v.boolean()),
    followMoves: v.optional(v.boolean()),
    immutableAssets: v.optional(v.boolean()),
    /** Marked images have a srcset. */
    srcset: v.optional(v.boolean()),
    popularity: v.optional(v.boolean()),
    ui: v.optional(v.boolean()),
    fallback: v.optional(v.boolean()),
    synonyms: v.optional(v.array(v.array(v.string()))),
  }),
});

export type Release = v.InferOutput<typeof releaseSchema>;

/** Every pack that a release needs, with the ETag that it must have, if that was recorded. `blob` is the release's own. */
export function packsOfRelease(blob: BlobRef, release: Release): Map<string, string | undefined> {
  return new Map([
    ...release.packs.map((pack) => [pack, release.etags?.[pack]] as const),
    [blob.pack, blob.etag],
  ]);
}

export function parseRelease(text: string): Release {
  return parseStored("release", releaseSchema, text);
}

/** For a release that has been checked against its hash, where there is no time to check each of its fields too. */
export function parseCheckedRelease(text: string): Release {
  return parseStored(
    "release",
    v.pick(releaseSchema, ["format", "id", "settings"]),
    text,
  ) as Release;
}
