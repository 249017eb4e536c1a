import { isMapping } from "../mappings.ts";

/** The first of the alternatives whose names differ least from the value's keys. */
export function closestTo<One>(
  value: unknown,
  alternatives: One[],
  namesOf: (one: One) => string[],
): One | undefined {
  const keys = Object.keys(isMapping(value) ? value : {});
  const distances = alternatives.map(namesOf).map((names) => {
    const shared = keys.filter((key) => names.includes(key)).length;
    // A key that it does not know counts for more than all the names that the value leaves out.
    return keys.length - shared + 1 - 1 / (1 + names.length - shared);
  });
  return alternatives[distances.indexOf(Math.min(...distances))];
}
