// Reads a post's file as Jekyll would, as far as a stencil needs it.
import { hash32 } from "../../format/hash.ts";
import type { PostRules } from "../../format/stencils.ts";
import { Typed } from "../../format/typed-json.ts";
import { BadData, jekyllYaml } from "../../fragments/data-files.ts";
import { inZone, type Moment, parseTime } from "../../fragments/liquid/time.ts";
import { isMapping, type Mapping } from "../../mappings.ts";
import { compareText } from "../../text.ts";
import { splitFrontMatter } from "../markdown/front-matter.ts";
import { Unknown } from "../markdown/unknown.ts";

const POST_PATH =
  /^((?:[^/]+\/)*_posts\/(?:[^/_.][^/]*\/)*)(\d{4}-\d\d-\d\d)-([\p{L}\p{N}]+(?:[-_.][\p{L}\p{N}]+)*)\.(?:md|markdown)$/u;
/** The start of a URL stays in the stencil, since layouts branch on whether it is absolute. */
const LEAD = /^(?:https?:\/\/|\/+)/;
export const IMAGE = /^\S+\.(?:png|jpe?g|gif|webp|avif|svg)$/i;
/** Each list's key, and its key for one item. */
export const LISTS = { categories: "category", tags: "tag" };
/** Every stencil fills these in. */
export const OWN_KEYS = ["date", ...Object.entries(LISTS).flat()];

/** How a post's front matter gives its tags, or its categories. */
export interface ListForm {
  key: string;
  count: number;
  /** The front matter gives a single item, and not a list of one. */
  isBare: boolean;
}

export interface Post {
  folder: string;
  /** All of its front matter, as typed JSON. */
  matter: Mapping;
  /** By the fields of slots. */
  values: Record<string, string>;
  categories: string[];
  tags: string[];
  lists: Record<keyof typeof LISTS, ListForm>;
  date: Moment;
  body: string;
  /** The properties that a stencil must share with this post, each as a name and a hash. */
  traits: [name: string, hash: number][];
  /** Equal for all the posts that one stencil can render. */
  shape: string;
}

export function isPostPath(path: string): boolean {
  return POST_PATH.test(path) && !/(?:^|\/)(?:_drafts|\.[^/]*)\//.test(path);
}

/** Throws `Unknown`. */
export function matterOf(head: string): Mapping {
  try {
    const value: unknown = JSON.parse(jekyllYaml(head.split("\n").slice(1, -1).join("\n")));
    return isMapping(value) ? value : {};
  } catch (error) {
    throw error instanceof BadData ? new Unknown("front matter that cannot be read") : error;
  }
}

/** The values of front matter, with those of a mapping as `header.image`. An empty one counts as none. */
export function leavesOf(matter: Mapping, prefix = ""): [key: string, value: unknown][] {
  return Object.entries(matter).flatMap(([key, value]): [string, unknown][] => {
    if (isMapping(value) && !Object.values(Typed).some((type) => type in value)) {
      return leavesOf(value, `${prefix}${key}.`);
    }
    return value === null && key !== "layout" ? [] : [[prefix + key, value]];
  });
}

/** The field that a variable's text fills, and the start of the text that stays. */
export function fieldFor(key: string, text: string): { field: string; lead: string } {
  const [lead = ""] = LEAD.exec(text) ?? [];
  return { field: `${lead !== "" || IMAGE.test(text) ? "path" : "matter"}.${key}`, lead };
}

function listIn(matter: Mapping, plural: keyof typeof LISTS): [items: string[], form: ListForm] {
  const [one, several] = [matter[LISTS[plural]] ?? undefined, matter[plural] ?? undefined];
  const items: unknown[] =
    typeof several === "string"
      ? several.split(/\s+/).filter(Boolean)
      : [several ?? one ?? []].flat();
  // Some plugins fail on a number.
  const isPlain = items.every((item) => typeof item === "string" && item !== "");
  if (
    !isPlain ||
    new Set(items).size < items.length ||
    (one !== undefined && several !== undefined)
  ) {
    throw new Unknown(`${plural} that are not a plain list of texts`);
  }
  const key = one === undefined || items.length === 0 ? plural : LISTS[plural];
  return [items.map(String), { key, count: items.length, isBare: typeof one === "string" }];
}

/** Throws `Unknown`. */
export function dateOf(given: unknown, day: string, zone: string | undefined): Moment {
  const text = isMapping(given) ? given[Typed.time] : (given ?? day);
  const moment = typeof text === "string" ? parseTime(text, zone) : undefined;
  if (!moment) {
    throw new Unknown("a date that cannot be read");
  }
  return inZone(moment.time, zone);
}

/** Throws `Unknown`. */
export function readPost(
  path: string,
  text: string,
  { variables, zone }: Pick<PostRules, "variables" | "zone">,
): Post {
  const [, folder = "", day = "", slug = ""] = POST_PATH.exec(path) ?? [];
  const parts = splitFrontMatter(text);
  const matter = matterOf(parts?.head ?? "");
  if (!parts || typeof matter.title !== "string" || matter.title.trim() === "") {
    throw new Unknown("no title, or one that is not text");
  }
  const [[categories, ofCategories], [tags, ofTags]] = [
    listIn(matter, "categories"),
    listIn(matter, "tags"),
  ];
  const values = [
    ["slug", slug],
    ...categories.map((name, index) => [`categories.${index}`, name]),
    ...tags.map((name, index) => [`tags.${index}`, name]),
  ];
  const traits: [string, unknown][] = [
    ["folder", folder],
    ["number of categories", ofCategories],
    ["number of tags", ofTags],
  ];
  for (const [key, value] of leavesOf(matter).sort(([a], [b]) => compareText(a, b))) {
    if (variables.includes(key) && typeof value === "string" && value !== "") {
      const { field, lead } = fieldFor(key, value);
      values.push([field, value.slice(lead.length)]);
      traits.push([key, { field, lead }]);
    } else if (!OWN_KEYS.includes(key) && !(key === "published" && value === true)) {
      traits.push([key, value]);
    }
  }
  return {
    folder,
    matter,
    values: Object.fromEntries(values) as Post["values"],
    categories,
    tags,
    lists: { categories: ofCategories, tags: ofTags },
    date: dateOf(matter.date, day, zone),
    body: parts.body,
    traits: traits.map((trait) => [trait[0], hash32(JSON.stringify(trait))]),
    shape: hash32(JSON.stringify(traits)).toString(36),
  };
}
