import * as v from "valibot";

// An invalidation deletes nothing, since no request can reach every cache. It leaves a mark with the
// next serial number. What is cached records the serial that was current before it was fetched, and
// is out of date if a mark on it has a greater one. No two clocks are ever compared.

export const marksSchema = v.object({
  serial: v.number(),
  /** The highest serial among the marks that were dropped to make room. It counts as a mark on everything. */
  floor: v.number(),
  /** The oldest first. */
  keys: v.array(v.tuple([v.string(), v.number()])),
});
export type Marks = v.InferOutput<typeof marksSchema>;

export const NO_MARKS: Marks = { serial: 0, floor: 0, keys: [] };
