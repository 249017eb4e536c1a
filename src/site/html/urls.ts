import type { Stretch } from "./markup.ts";

/** A URL runs to white space and may hold commas. Its descriptor runs to a comma. */
const CANDIDATE = /([^ \t\r\n,](?:[^ \t\r\n]*[^ \t\r\n,])?)(?:,|[^,]*)/g;
const TRIMMED = /[^ \t\r\n](?:[^]*[^ \t\r\n])?/g;

/** The URL that an attribute holds, or each of a `srcset`'s. Offsets count from the start of the value. */
export function urlsInAttribute(name: string, value: string): Stretch[] {
  return [...value.matchAll(name.endsWith("srcset") ? CANDIDATE : TRIMMED)].map((match) => ({
    offset: match.index,
    text: match[1] ?? match[0],
  }));
}
