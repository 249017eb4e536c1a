import * as v from "valibot";
import { hash32 } from "./format/hash.ts";
import { type Marks, NO_MARKS } from "./format/marks.ts";
import { urlStem } from "./format/url-stem.ts";
import { fragmentKey } from "./tags.ts";
import { decodePath, NO_ORIGIN } from "./urls.ts";

const MAX_MARKS = 1000;
const MAX_ITEMS = 100;
const MAX_ITEM_LENGTH = 500;
const MAX_WILDCARDS = 5;

export function withMarks(marks: Marks | undefined, keys: readonly string[]): Marks {
  const { serial: before, floor, keys: earlier } = marks ?? NO_MARKS;
  // The serial is at least the time, so that it still rises if the object that holds the marks is lost.
  const serial = Math.max(before + 1, Date.now());
  const fresh = new Set(keys);
  const all = [
    ...earlier.filter(([key]) => !fresh.has(key)),
    ...[...fresh].map((key): [string, number] => [key, serial]),
  ];
  return { serial, floor: all.at(-MAX_MARKS - 1)?.[1] ?? floor, keys: all.slice(-MAX_MARKS) };
}

export const PATTERN_MARK = "pattern:";

export const markOn = {
  tag: (tag: string): string => `tag:${tag.toLowerCase()}`,
  /** A decoded path, mount included. */
  path: (path: string): string => `url:${urlStem(path)}`,
  /** A template's name, or an included file's path within its mount. */
  fragment: (name: string): string => `fragment:${fragmentKey(name)}`,
  /** Hashed, since it is stored. Two users with one hash cost a needless fetch and no more. */
  user: (id: string): string => `user:${hash32(id)}`,
};

/** The decoded path of a URL, or of a path from the root. */
export function pathOfUrl(url: string): string | undefined {
  return /^(?:\/|https?:\/\/)/.test(url) && URL.canParse(url, NO_ORIGIN)
    ? decodePath(new URL(url, NO_ORIGIN).pathname)
    : undefined;
}

const item = v.pipe(
  v.string("must be text"),
  v.nonEmpty("must not be empty"),
  v.maxLength(MAX_ITEM_LENGTH, `must have up to ${MAX_ITEM_LENGTH} characters`),
);
const listOf = (schema: v.GenericSchema<string>): v.GenericSchema<unknown, string[]> =>
  v.optional(
    v.pipe(
      v.array(schema, "must be a list"),
      v.maxLength(MAX_ITEMS, `must have up to ${MAX_ITEMS} items; use a tag or a pattern for more`),
    ),
    [],
  );
const url = v.pipe(
  item,
  v.check((text) => pathOfUrl(text) !== undefined, "must be a URL, or a path that starts with /"),
);
const pattern = v.pipe(
  item,
  v.transform((text) => text.replace(/^\*/, "/*")),
  v.check(
    (text) => pathOfUrl(text) !== undefined && text.split(/[*:]/).length <= MAX_WILDCARDS + 1,
    `must be a path such as /blog/*, with up to ${MAX_WILDCARDS} wildcards`,
  ),
);

const invalidationSchema = v.strictObject(
  {
    tags: listOf(item),
    urls: listOf(url),
    pattern: v.optional(pattern),
    fragments: listOf(item),
    user: v.optional(item),
  },
  "is not one of tags, urls, pattern, fragments and user",
);

/** What `_edge/invalidate` and `purge` take. */
export type Invalidation = v.InferOutput<typeof invalidationSchema>;

/** Gives what is wrong with it, if it cannot be understood. */
export function parseInvalidation(value: unknown): Invalidation | string {
  const { success, output, issues } = v.safeParse(invalidationSchema, value, { abortEarly: true });
  const place = success ? undefined : v.getDotPath(issues[0]);
  if (!success && place) {
    const { input, message } = issues[0];
    const [list, index] = place.split(".");
    const isItem =
      index !== undefined && typeof input === "string" && input.length <= MAX_ITEM_LENGTH;
    return `${isItem ? `${JSON.stringify(input)} in ${list ?? ""}` : place} ${message}.`;
  }
  return success && marksFor(output).length > 0
    ? output
    : "Nothing was named. Give tags, urls, a pattern, fragments or a user.";
}

export function marksFor({ tags, urls, pattern, fragments, user }: Invalidation): string[] {
  return [
    ...tags.map(markOn.tag),
    ...urls.map((url) => markOn.path(pathOfUrl(url) ?? "")),
    ...(pattern === undefined ? [] : [PATTERN_MARK + (pathOfUrl(pattern) ?? "")]),
    ...fragments.map(markOn.fragment),
    ...(user === undefined ? [] : [markOn.user(user)]),
  ];
}
