import * as v from "valibot";

/** The format that this program writes. It reads every earlier one, and refuses a later one. */
export const FORMAT = 3;
export const formatSchema = v.picklist([1, 2, FORMAT]);

/** Stored data that cannot be read as the format says. Trying again does not help. */
export class FormatError extends Error {}

/** The data is sound, and a later version wrote it. No repair may replace it. */
export class NewerFormat extends FormatError {}

/** Parses the root, the overlay or a release. It returns the value as it was stored, with any field that the schema lacks. */
export function parseStored<Schema extends v.GenericSchema>(
  subject: string,
  schema: Schema,
  text: string,
): v.InferOutput<Schema> {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    throw new FormatError(`The ${subject} is damaged: it is not JSON.`);
  }
  if (v.is(v.object({ format: v.number() }), value) && value.format > FORMAT) {
    throw new NewerFormat(
      `The ${subject} has format ${value.format}, and this version of jekyll-edge reads up to format ` +
        `${FORMAT}. Upgrade jekyll-edge.`,
    );
  }
  const [issue] = v.safeParse(schema, value, { abortEarly: true }).issues ?? [];
  if (issue) {
    throw new FormatError(`The ${subject} is damaged at "${v.getDotPath(issue) ?? "the top"}".`);
  }
  return value;
}
