import * as v from "valibot";
import { type BlobRef, blobSchema, countSchema } from "./blob.ts";
import { PRIORITIES } from "./esi.ts";

export const VARIES = ["none", "segment", "user"] as const;

/** What a fragment may see beside the site's data. Each that it does see is part of its cache key. */
export const REQUEST_VARIABLES = [
  "page",
  "params",
  "segment",
  "variant",
  "user",
  "profile",
] as const;
export type RequestVariable = (typeof REQUEST_VARIABLES)[number];

export const VARIABLES_BY_VARY: Record<(typeof VARIES)[number], readonly RequestVariable[]> = {
  none: ["page", "params"],
  segment: ["page", "params", "segment", "variant"],
  user: REQUEST_VARIABLES,
};

/** Times are in seconds. */
const sourceSchema = v.object({
  /** Scheme, host and port, which no value can change. */
  origin: v.string(),
  /** The path and query, as a Liquid template. */
  path: v.string(),
  timeout: v.number(),
  staleWhileRevalidate: v.optional(v.number()),
  staleIfError: v.optional(v.number()),
});

const definitionSchema = v.object({
  /** The Liquid body. With none, it is built in, or it is its source's HTML. */
  template: v.optional(blobSchema),
  source: v.optional(sourceSchema),
  /** In seconds. */
  ttl: v.number(),
  /** The other lifetimes that includes give it. A browser that fills a placeholder may ask only for one of these. */
  ttls: v.optional(v.array(v.number())),
  vary: v.picklist(VARIES),
  priority: v.picklist(PRIORITIES),
  tags: v.array(v.string()),
  fallback: v.optional(v.string()),
  sees: v.array(v.picklist(REQUEST_VARIABLES)),
  /** The inputs that it reads: each name, and all that lie under it as under a folder. */
  reads: v.array(v.string()),
});

/** How some parts may be cached, taking all their includes into account. */
const traitsSchema = v.object({
  /** The result can differ between two requests for one release. */
  isDynamic: v.boolean(),
  /** It can differ between two readers of one URL. */
  isPersonal: v.boolean(),
  /** The shortest lifetime among its fragments, in seconds. */
  ttl: v.optional(v.number()),
  sources: countSchema,
  files: v.array(v.string()),
  fragments: v.array(v.string()),
});

export const catalogSchema = v.object({
  definitions: v.record(v.string(), definitionSchema),
  /** The site's `timezone`. */
  timezone: v.optional(v.string()),
  /** Typed JSON, by name: `data/PATH` for a data file, `config/KEY`, `collection/NAME` or `built-in/NAME`. */
  inputs: v.record(v.string(), blobSchema),
  /** The text of the smallest templates and inputs, by hash, which saves a cold page a read for each. */
  copies: v.record(v.string(), v.string()),
  /**
   * The traits of included files that have ESI themselves. They are kept here, so that editing one rewrites no page's
   * entry.
   */
  traits: v.record(v.string(), traitsSchema),
});

export type Source = v.InferOutput<typeof sourceSchema>;
export type Definition = v.InferOutput<typeof definitionSchema>;
export type Traits = v.InferOutput<typeof traitsSchema>;

/** A release's named fragments, and what they are made from. */
export type Catalog = v.InferOutput<typeof catalogSchema>;

export const EMPTY_CATALOG: Catalog = { definitions: {}, inputs: {}, copies: {}, traits: {} };

export function isRead({ reads }: Pick<Definition, "reads">, input: string): boolean {
  return reads.some((name) => `${input}/`.startsWith(`${name}/`));
}

export function inputsOf(catalog: Catalog, definition: Definition): [string, BlobRef][] {
  return Object.entries(catalog.inputs).filter(([name]) => isRead(definition, name));
}

/** Changes when the fragment, or anything of the release that it reads, does; and only then. */
export function fingerprintOf(catalog: Catalog, definition: Definition): string {
  return JSON.stringify([
    { ...definition, template: definition.template?.hash, ttls: undefined },
    definition.template && catalog.timezone,
    inputsOf(catalog, definition).map(([name, { hash }]) => [name, hash]),
  ]);
}

/** A page as templates see it. `url` is encoded, and includes the mount. */
export interface ListedPage {
  url: string;
  title: string;
  type?: string;
  date?: string;
  description?: string;
  tags: string[];
  categories: string[];
}
