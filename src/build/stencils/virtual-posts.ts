// Writes made-up posts, each like a real one, with placeholders for its values.
import { splitFrontMatter } from "../../shared/fast-lane/markdown/front-matter.ts";
import { fieldFor, type ListForm, OWN_KEYS, type Post } from "../../shared/fast-lane/posts/read.ts";
import { isMapping } from "../../shared/mappings.ts";
import { BODY, nameOf, nextInList, PROBE_BODY, probeOf, tokenOf } from "./placeholders.ts";

/** No real post has this date, and the plugin prints a placeholder wherever it is formatted. */
const PROBE_DATE = "2097-02-03 04:05:06 +0000";

export interface SourcePost {
  path: string;
  text: string;
}

/** A made-up post, for the plugin to render. */
export interface VirtualPost extends SourcePost {
  /** The path of a post like it that names no layout. */
  layoutOf?: string;
  hidesDate: boolean;
}

export interface Variant {
  /** The fields, by the numbers in their placeholders. */
  fields: string[];
  plain: VirtualPost;
  probe: VirtualPost;
  /** The same post with ordinary values, to check the stencil against. */
  trial: VirtualPost;
}

/** A real post, and the keys of its front matter that are kept. */
export interface Kind {
  model: SourcePost;
  post: Post;
  kept: string[];
}

/** The model's own lines for a key, so that Jekyll reads them as it did. */
function linesOf({ text }: SourcePost, key: string): string[] {
  const entries = (splitFrontMatter(text)?.head ?? "")
    .split("\n")
    .slice(1, -1)
    .join("\n")
    .split(/\n(?=[^\s#-])/);
  return entries.filter((entry) => /^["']?(.*?)["']?\s*:/.exec(entry)?.[1] === key);
}

/** A date as recent as a new post's, but not now: Jekyll treats a date equal to the build's time as no date. */
function trialDate(): string {
  return `${new Date(Date.now() - 60_000).toISOString().slice(0, 19).replace("T", " ")} +0000`;
}

function ordinary(fields: string[], field: string): string {
  const [kind = ""] = field.split(".");
  // The numbers descend, so that a layout which sorts the list changes its order.
  const number = 99 - fields.indexOf(field);
  const texts: Partial<Record<string, string>> = {
    slug: "Late-sowing",
    path: `beds/late_sowing-${number}.png`,
    matter: `Sow's late, & thin ${number}`,
  };
  return texts[kind] ?? `Sow's thin ${number}`;
}

export function variantOf({ model, post, kept }: Kind, lists: Post["lists"]): Variant {
  // A post's shape ignores `published: true` and empty keys, so a stencil must not rest on their overriding a default.
  const keys = kept.filter(
    (key) =>
      key in post.matter &&
      ![...OWN_KEYS, "published"].includes(key) &&
      (post.matter[key] !== null || key === "layout"),
  );
  const keyOf = (field: string): string => /^(?:matter|path)\.([^.]*)/.exec(field)?.[1] ?? "";
  const variables = Object.keys(post.values).filter((field) => keys.includes(keyOf(field)));
  const itemsOf = ([name, { count }]: [string, ListForm]): string[] =>
    Array.from({ length: count }, (_, index) => `${name}.${index}`);
  const fields = ["slug", ...variables, ...Object.entries(lists).flatMap(itemsOf)];

  const virtual = (
    valueOf: (field: string) => string,
    body: string,
    date = PROBE_DATE,
  ): VirtualPost => {
    const replaced = (value: unknown, key: string): unknown => {
      if (isMapping(value)) {
        const entries = Object.entries(value).map(([own, inner]) => [
          own,
          replaced(inner, `${key}.${own}`),
        ]);
        return Object.fromEntries(entries);
      }
      const { field, lead } = fieldFor(key, String(value));
      return variables.includes(field) ? lead + valueOf(field) : value;
    };
    const line = (key: string, value: unknown): string =>
      `${JSON.stringify(key)}: ${JSON.stringify(value)}`;
    const lines = [
      ...keys.flatMap((key) =>
        variables.some((field) => keyOf(field) === key)
          ? line(key, replaced(post.matter[key], key))
          : linesOf(model, key),
      ),
      ...Object.entries(lists).flatMap(([name, form]) => {
        const items = itemsOf([name, form]).map(valueOf);
        return form.count === 0 ? [] : line(form.key, form.isBare ? items[0] : items);
      }),
      `date: ${date}`,
    ];
    return {
      path: `${post.folder}${date.slice(0, 10)}-${valueOf("slug")}.md`,
      text: `---\n${lines.join("\n")}\n---\n${body}`,
      layoutOf: "layout" in post.matter ? undefined : model.path,
      hidesDate: date === PROBE_DATE,
    };
  };
  const token = (field: string): string => tokenOf(nameOf(fields, field));
  return {
    fields,
    plain: virtual(token, BODY),
    probe: virtual((field) => probeOf(token(nextInList(fields, field)), field), PROBE_BODY),
    trial: virtual((field) => ordinary(fields, field), BODY, trialDate()),
  };
}
