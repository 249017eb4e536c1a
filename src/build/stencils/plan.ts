// Chooses the posts that Jekyll is to render around placeholders: one for each kind that a new post is likely to be.
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import glob from "fast-glob";
import { groupBy } from "../../base/batches.ts";
import { unlessUnknown } from "../../shared/fast-lane/markdown/unknown.ts";
import {
  IMAGE,
  isPostPath,
  leavesOf,
  type ListForm,
  OWN_KEYS,
  type Post,
  readPost,
} from "../../shared/fast-lane/posts/read.ts";
import type { Mapping } from "../../shared/mappings.ts";
import { compareText } from "../../shared/text.ts";
import { decodeText } from "../../site/decoding.ts";
import { BODY, SPECIMEN_BODY } from "./placeholders.ts";
import {
  type Kind,
  type SourcePost,
  type Variant,
  variantOf,
  type VirtualPost,
} from "./virtual-posts.ts";

const RECENT_POSTS = 20;
const MAX_MODELS = 8;
/** Stencils are made for as many tags as a recent post has, but at least the first number and at most the second. */
const [USUAL_TAGS, MAX_TAGS] = [4, 8];
const USUAL_VARIABLE = /^(?:title|description|excerpt|subtitle|summary)$|\.(?:caption|alt)$/;
const NO_CATEGORIES = { key: "categories", count: 0, isBare: false };
const USUAL_CATEGORIES: ListForm[] = [
  ...[0, 1, 2].map((count) => ({ ...NO_CATEGORIES, count })),
  { key: "category", count: 1, isBare: true },
];

/** Stencils for the same front matter, but for its number of tags and categories. */
export interface Family {
  variants: Variant[];
  /**
   * The paths of the posts that it is modelled on. Jekyll must have published one, or it might not publish a post like
   * them.
   */
  models: string[];
}

export interface StencilPlan {
  variables: string[];
  recent: SourcePost[];
  families: Family[];
  specimen: VirtualPost;
}

const distinct = <Value>(values: Value[]): Value[] => [
  ...new Map(values.map((value) => [JSON.stringify(value), value])).values(),
];

/** A key is a variable if it usually is, if it names an image, or if no two posts have the same text for it. */
function variablesOf(matters: Mapping[]): string[] {
  const leaves = groupBy(
    matters.flatMap((matter) => leavesOf(matter)),
    ([key]) => key,
  );
  return [...leaves].flatMap(([key, own]) => {
    const texts = own.flatMap(([, value]) => (typeof value === "string" ? value : []));
    const differs = texts.length > 2 && new Set(texts).size === own.length;
    const isVariable =
      USUAL_VARIABLE.test(key) || texts.some((text) => IMAGE.test(text)) || differs;
    return isVariable && key !== "layout" && !OWN_KEYS.includes(key) ? key : [];
  });
}

/** Each way that a new post is likely to give its tags and categories. */
function usualLists(posts: Post[]): Post["lists"][] {
  const most = Math.min(Math.max(USUAL_TAGS, ...posts.map(({ tags }) => tags.length)), MAX_TAGS);
  const forms = distinct([...USUAL_CATEGORIES, ...posts.map(({ lists }) => lists.categories)]);
  return forms.slice(0, USUAL_CATEGORIES.length + 2).flatMap((categories) =>
    Array.from({ length: most + 1 }, (_, count) => ({
      categories,
      tags: { key: "tags", count, isBare: false },
    })),
  );
}

/** Gives nothing for a site with no post that the edge can read. */
export function planStencils(tree: string): StencilPlan | undefined {
  const recent = glob
    .sync("**/_posts/**/*.{md,markdown}", {
      cwd: tree,
      ignore: ["**/node_modules/**", "vendor/**", "_site/**"],
    })
    .filter(isPostPath)
    .sort((a, b) => compareText(basename(b), basename(a)))
    .slice(0, RECENT_POSTS)
    .map((path) => ({ path, text: decodeText(readFileSync(join(tree, path))) }));
  const read = (variables: string[]): { model: SourcePost; post: Post }[] =>
    recent.flatMap((model) => {
      const post = unlessUnknown(() => readPost(model.path, model.text, { variables }));
      return post && post.matter.published !== false ? { model, post } : [];
    });
  const variables = variablesOf(read([]).map(({ post }) => post.matter));
  const models = read(variables);
  // Jekyll has yet to say which are published. The family of one that is not is dropped afterwards.
  const likely = models.filter(
    ({ post }) => post.date.time <= Date.now() && !/(?:^|\/)_(?!posts\/)/.test(post.folder),
  );
  const [newest = models[0]] = likely;
  if (!newest) {
    return undefined;
  }
  const whole = (one: typeof newest): Kind => ({ ...one, kept: Object.keys(one.post.matter) });
  // A new post most likely has the newest post's front matter, or the minimum.
  const placeOf = ({ post }: typeof newest): string =>
    JSON.stringify([post.folder, post.matter.layout]);
  const places = [...groupBy(likely, placeOf).values()].sort((a, b) => b.length - a.length);
  const [[usual = newest] = []] = places;
  const least = (one: typeof newest): Kind => ({ ...one, kept: ["layout", "title"] });
  const likeliest = [whole(newest), ...[newest, usual].map(least), { ...newest, kept: ["title"] }];
  const bare = { categories: NO_CATEGORIES, tags: NO_CATEGORIES };
  const shapeOf = (kind: Kind): string => {
    const { path, text } = variantOf(kind, bare).plain;
    return unlessUnknown(() => readPost(path, text, { variables }).shape) ?? "";
  };
  const lists = usualLists(models.map(({ post }) => post));
  const families = [...groupBy([...likeliest, ...models.map(whole)], shapeOf).values()]
    .slice(0, MAX_MODELS)
    .flatMap((alike) => {
      const own = alike.map(({ post }) => post.lists);
      return alike.slice(0, 1).map((kind) => ({
        variants: distinct([...own, ...(likeliest.includes(kind) ? lists : [])]).map((form) =>
          variantOf(kind, form),
        ),
        // The minimal front matter is modelled on no particular post, so any published post in its folder counts as a
        // model.
        models: (alike.some(({ kept, post }) => kept.length < Object.keys(post.matter).length)
          ? models.filter(({ post }) => post.folder === kind.post.folder)
          : alike
        ).map(({ model }) => model.path),
      }));
    });
  // The minimum works with each other folder and layout too, for which one stencil is enough.
  const made = new Set(likeliest.map(shapeOf));
  const minimal = places.flatMap((alike) =>
    alike
      .slice(0, 1)
      .map(least)
      .filter((kind) => !made.has(shapeOf(kind)))
      .map((kind) => ({
        variants: [variantOf(kind, bare)],
        models: alike.map(({ model }) => model.path),
      })),
  );
  const { trial } = variantOf(whole(newest), newest.post.lists);
  return {
    variables,
    recent,
    families: [...families, ...minimal],
    specimen: { ...trial, text: trial.text.replace(BODY, SPECIMEN_BODY) },
  };
}

/** All the posts that Jekyll is to render, in a fixed order. Each family has one trial post. */
export function virtualsOf({ families, specimen }: StencilPlan): VirtualPost[] {
  return [
    specimen,
    ...families.flatMap(({ variants }) =>
      variants.flatMap(({ plain, probe, trial }, index) => [
        plain,
        probe,
        ...(index === 0 ? [trial] : []),
      ]),
    ),
  ];
}
