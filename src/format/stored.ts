import * as v from "valibot";

/** The format that this program writes, and the only one it reads. */
export const FORMAT = 1;

/** Stored data that cannot be read as the format says. Trying again does not help. */
export class FormatError extends Error {}

/**
 * Parses the root, the overlay or a release. Fields that the schema does not know are kept, so that
 * a program does not drop what a newer one added within the same format.
 */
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
  if (v.is(v.object({ format: v.number() }), value) && value.format !== FORMAT) {
    throw new FormatError(
      `The ${subject} has format ${value.format}, and this version of jekyll-edge reads format ` +
        `${FORMAT}. Upgrade jekyll-edge.`,
    );
  }
  const [issue] = v.safeParse(schema, value, { abortEarly: true }).issues ?? [];
  if (issue) {
    throw new FormatError(`The ${subject} is damaged at "${v.getDotPath(issue) ?? "the top"}".`);
  }
  return value;
}
