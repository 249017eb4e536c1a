import * as v from "valibot";
import { marksSchema } from "./marks.ts";
import { FORMAT, parseStored } from "./stored.ts";

const overlaySchema = v.object({
  format: v.literal(FORMAT),
  marks: v.optional(marksSchema),
});

/** What changes between deploys. Only the Worker writes it. */
export type Overlay = v.InferOutput<typeof overlaySchema>;

export const EMPTY_OVERLAY: Overlay = { format: FORMAT };

export function parseOverlay(text: string): Overlay {
  return parseStored("overlay", overlaySchema, text);
}
