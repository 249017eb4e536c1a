import * as v from "valibot";
import type { Part } from "./esi.ts";
import type { Entry } from "./manifest.ts";
import { marksSchema } from "./marks.ts";
import { FORMAT, formatSchema, parseStored } from "./stored.ts";

/** One source file that the fast lane has published ahead of the next build. */
const itemSchema = v.object({
  path: v.string(),
  /** A hash of the file's text; empty for one that was deleted. */
  etag: v.string(),
  from: v.picklist(["git", "api"]),
  /** Git's own id for it, which saves fetching it again. */
  blob: v.optional(v.string()),
  expiresAt: v.number(),
  /** A data file: the input that it replaces, and its JSON unless it was deleted. */
  input: v.optional(v.string()),
  json: v.optional(v.string()),
  /** A page: the file of the site that it replaces, and its parts unless it was deleted. */
  page: v.optional(v.string()),
  parts: v.optional(v.custom<Part[]>(Array.isArray)),
  /** A page that was not deleted: its source's `hash32`, as the release that is built from it will have in `Sources`. */
  source: v.optional(v.number()),
  /** A new post: the stencil that its parts are of, and its facts. */
  added: v.optional(v.custom<Entry>((value) => typeof value === "object")),
  /** An edit removed some of the page's text, so excerpts and Markdown made from the old text must not be shown. */
  isReplaced: v.optional(v.literal(true)),
  /** The file of the site that is a copy of the source, and its text unless it was deleted. */
  copy: v.optional(v.object({ path: v.string(), text: v.optional(v.string()) })),
  /** A deleted or replaced page: where the search index has it, by the shard's hash and its number there. */
  indexed: v.optional(v.array(v.tuple([v.string(), v.number()]))),
});

const provisionalSchema = v.object({
  /** The mount's `liveKeyOf` when this was written. Once a deploy or a rollback changes that, none of this applies. */
  tenure: v.string(),
  version: v.optional(v.string()),
  /** The head of the branch that it was made from. */
  commit: v.optional(v.string()),
  items: v.array(itemSchema),
  /** The branch's head has changed the site's configuration or plugins since the release's commit. */
  awaitsSetup: v.optional(v.literal(true)),
  /** What is left for the build, and why. `isPublic` says that the file is on the site already. */
  waiting: v.array(v.object({ path: v.string(), reason: v.string(), isPublic: v.boolean() })),
});

/** Times are in milliseconds. */
const tallySchema = v.object({
  successes: v.number(),
  failures: v.number(),
  duration: v.number(),
  lastSuccessAt: v.optional(v.number()),
  /** Cleared by a success. */
  error: v.optional(v.string()),
});

const overlaySchema = v.object({
  format: formatSchema,
  /** Rises with each write. */
  serial: v.optional(v.number()),
  marks: v.optional(marksSchema),
  provisional: v.optional(v.array(provisionalSchema)),
  /** The ids of the latest webhook deliveries that were acted on. */
  deliveries: v.optional(v.array(v.string())),
  syncs: v.optional(tallySchema),
  failedDeploys: v.optional(v.number()),
});

export type Item = v.InferOutput<typeof itemSchema>;
export type Provisional = v.InferOutput<typeof provisionalSchema>;

/** What changes between deploys. Only the Worker writes it. */
export type Overlay = v.InferOutput<typeof overlaySchema>;

export const EMPTY_OVERLAY: Overlay = { format: FORMAT };

export function parseOverlay(text: string): Overlay {
  return parseStored("overlay", overlaySchema, text);
}
