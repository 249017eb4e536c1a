import * as v from "valibot";

// How a site tells its readers apart.

export const DEVICES = ["mobile", "tablet", "desktop"] as const;

/** A field matches if it, or one of its items, is one of the values. */
const fieldsSchema = v.record(v.string(), v.array(v.string()));

/** A condition holds if all of its parts do. */
const conditionSchema = v.object({
  signedIn: v.optional(v.boolean()),
  claims: v.optional(fieldsSchema),
  profile: v.optional(fieldsSchema),
  country: v.optional(v.array(v.string())),
  language: v.optional(v.array(v.string())),
  device: v.optional(v.array(v.string())),
  visits: v.optional(v.object({ min: v.optional(v.number()), max: v.optional(v.number()) })),
});

/** How a reader's JWT is checked. */
export const sessionSchema = v.object({
  sessionCookie: v.optional(v.string()),
  jwks: v.optional(v.string()),
  issuer: v.optional(v.string()),
  audience: v.optional(v.string()),
  /** For a private site: the claims that a reader must have, by any one of the rules; and, next, where to sign in. */
  allow: v.optional(v.array(fieldsSchema)),
  signIn: v.optional(v.string()),
});

/**
 * For each session setting: its field here, its key under `edge.session`, and the value that removes it from a private
 * site.
 */
export const SESSION_SETTINGS = [
  ["sessionCookie", "cookie", "none"],
  ["jwks", "jwks", "none"],
  ["issuer", "issuer", "none"],
  ["audience", "audience", "none"],
  ["allow", "allow", "anyone"],
  ["signIn", "sign_in", "none"],
] as const;

export const readersSchema = v.object({
  ...sessionSchema.entries,
  /**
   * The session settings that the configuration explicitly removes. A private site keeps one that is merely left out.
   */
  lifted: v.optional(v.array(v.string())),
  /** Without it, no cookie is set. */
  visitorCookie: v.optional(v.string()),
  /** The first segment with a condition that holds is the reader's. */
  segments: v.optional(v.array(v.tuple([v.string(), v.array(conditionSchema)]))),
  /** Each experiment's variants, with their weights. */
  experiments: v.optional(v.record(v.string(), v.array(v.tuple([v.string(), v.number()])))),
});

export type Condition = v.InferOutput<typeof conditionSchema>;
export type Readers = v.InferOutput<typeof readersSchema>;
export type Session = v.InferOutput<typeof sessionSchema>;
