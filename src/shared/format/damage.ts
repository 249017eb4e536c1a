import * as v from "valibot";
import { REGIONS } from "./replicas.ts";

/** A failed read of a pack. It counts only while a live release needs the pack, and the pack is unchanged since. */
const failedReadSchema = v.object({
  pack: v.string(),
  /** The replica's region. Absent for the primary. */
  region: v.optional(v.picklist(REGIONS)),
  /** The `shortEtag` that the pack had. Absent if it was missing. */
  found: v.optional(v.string()),
  /** No other bucket had an intact copy. */
  isLost: v.boolean(),
  /** The id of the root's latest write at the time. */
  root: v.string(),
});

export type FailedRead = v.InferOutput<typeof failedReadSchema>;

const damageSchema = v.pipe(v.string(), v.parseJson(), v.array(failedReadSchema));

/**
 * Parses the Worker's record under `DAMAGE_KEY`. It is only a hint of where to look, so an unreadable one counts as
 * empty.
 */
export function parseDamage(text: string | undefined): FailedRead[] {
  const { success, output } = v.safeParse(damageSchema, text);
  return success ? output : [];
}
