import * as v from "valibot";
import { countSchema } from "./blob.ts";

/** `details` are a page's title, description, tags and whether it is hidden. */
const CHANGE_KINDS = [
  "new",
  "deleted",
  "moved",
  "text",
  "spacing",
  "links",
  "images",
  "formatting",
  "details",
  "layout",
] as const;

export type ChangeKind = (typeof CHANGE_KINDS)[number];

const changeSchema = v.object({
  path: v.string(),
  /** A deleted page has none: it is production's to show, for as long as production has the page. */
  title: v.optional(v.string()),
  kinds: v.array(v.picklist(CHANGE_KINDS)),
  /** The path that a moved page has in production. */
  from: v.optional(v.string()),
  /** It has no title, and yet is a whole document. */
  isUntitledPage: v.optional(v.literal(true)),
  theme: v.optional(countSchema),
  images: v.optional(v.array(v.string())),
});

export type StoredChange = v.InferOutput<typeof changeSchema>;

/** In a preview's release, unless its bar is turned off. `ReviewSettings` describes the fields. */
export const reviewSchema = v.object({
  /** The pages whose content differed from production's when the preview was made, up to a limit. */
  pages: v.array(
    v.union([
      changeSchema,
      // Before format 3.
      v.object({ path: v.string(), title: v.string(), isNew: v.boolean() }),
    ]),
  ),
  more: countSchema,
  layout: v.optional(v.object({ count: countSchema, examples: v.array(changeSchema) })),
  themes: v.optional(v.array(v.array(v.number()))),
  origins: v.optional(v.array(v.string())),
});

export type StoredReview = v.InferOutput<typeof reviewSchema>;

export function changesIn({ pages }: StoredReview): StoredChange[] {
  return pages.map((page) =>
    "isNew" in page
      ? { path: page.path, title: page.title, kinds: [page.isNew ? "new" : "text"] }
      : page,
  );
}
