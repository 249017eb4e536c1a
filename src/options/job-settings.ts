import * as v from "valibot";
import { BadValue } from "./values.ts";

const schema = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({
    /** All of the workflow's, so that a new input counts without being listed anywhere. */
    inputs: v.record(v.string(), v.unknown()),
    /** The Action's commit. */
    action: v.pipe(v.string(), v.nonEmpty()),
    /** The outcome of the checkout that asks for every submodule and LFS file. */
    checkout: v.string(),
  }),
);

/** What a workflow's job knows of a build, and the Action cannot see. */
export type JobSettings = v.InferOutput<typeof schema>;

export function parseJobSettings(text: string): JobSettings {
  const parsed = v.safeParse(schema, text);
  if (!parsed.success) {
    throw new BadValue('JSON with "inputs", "action" and "checkout"');
  }
  return parsed.output;
}
