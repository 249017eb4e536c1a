import * as v from "valibot";
import { FORMAT, formatSchema, parseStored } from "./stored.ts";

/** Times are in seconds. */
const signOutsSchema = v.object({
  format: formatSchema,
  /** The oldest first. `id` is a digest, so it opens nothing. Each is kept until its session would have expired. */
  ended: v.array(v.object({ id: v.string(), at: v.number(), until: v.number() })),
  /**
   * When the list is full its oldest entry is dropped, and every session that began by that entry's time counts as
   * ended.
   */
  allUntil: v.optional(v.number()),
});

/** The sessions of a private site that their readers have ended. Only the Worker writes it. */
export type SignOuts = v.InferOutput<typeof signOutsSchema>;

export const NO_SIGN_OUTS: SignOuts = { format: FORMAT, ended: [] };

export function parseSignOuts(text: string): SignOuts {
  return parseStored("list of sign-outs", signOutsSchema, text);
}
