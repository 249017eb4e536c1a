// HTML that an author wrote in Markdown, as kramdown writes it out again.
import type { Feature } from "../../format/fast-lane.ts";
import { Unknown } from "./unknown.ts";

/** kramdown leaves these in their paragraph. */
export const INLINE_TAG =
  /^(?:a|abbr|acronym|b|bdo|big|br|button|cite|code|del|dfn|em|i|img|input|ins|kbd|label|mark|option|q|rb|rbc|rp|rt|rtc|ruby|samp|select|small|span|strong|sub|sup|time|tt|u|var)$/;
const VOID = /^(?:br|col|hr|img|source|track|wbr)$/;
/**
 * Elements that must wait for the build: the content API's token must not be able to publish a script, and a theme may
 * rewrite the others.
 */
const REFUSED =
  /^(?:script|object|embed|base|link|meta|form|input|button|select|option|textarea|svg|math|pre|h\d|html|head|body|area|param)$/;
const REFUSED_ATTRIBUTE = /^(?:on\w+|srcdoc|markdown)$/;
const ATTRIBUTE = /[ \n]+([a-z][a-z\d-]*)(?:=(?:"([^"\n]*)"|'([^'\n]*)'|(\w+)))?/g;
const START_TAG = new RegExp(
  `<([a-z][a-z\\d]*)((?:${ATTRIBUTE.source})*)[ \\n]*(?<slash>/?)>`,
  "y",
);
export const COMMENT = /<!--(?!esi)[^]*?-->/y;
const SIGNS: Partial<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
};

export function escapeCode(text: string): string {
  return text.replace(/[&<>]/g, (sign) => SIGNS[sign] ?? sign);
}

/** Entities stay as they are. */
export function escapeText(text: string): string {
  if (/&[^\s&;]*[^\s&;\w#][^\s&;]*;/.test(text)) {
    throw new Unknown("what may be an entity");
  }
  return text.replace(/&(?:\w+|#\d+|#x[\da-fA-F]+);|[&<>]/g, (sign) => SIGNS[sign] ?? sign);
}

/** Notes what a theme or a plugin may do to this element, and gives its attributes. */
export function attributesOf(
  name: string,
  values: Partial<Record<string, string>>,
  features: Set<Feature>,
): string {
  const address = values.href ?? values.src ?? "";
  const isOutside = /^(?:https?:|mailto:|\/\/)/.test(address);
  // jekyll-relative-links rewrites links to Markdown files.
  if (!isOutside && /^[^/?#]*[:&]|\.(?:md|markdown)(?:#|$)/.test(address)) {
    throw new Unknown("a link whose address is not plain");
  }
  const own: Partial<Record<string, Feature>> = {
    a: isOutside ? "outside links" : "links",
    img: "images",
    table: "tables",
  };
  for (const feature of [own[name] ?? []].flat()) {
    features.add(feature);
  }
  return Object.entries(values)
    .map(([key, value]) =>
      value === undefined ? "" : ` ${key}="${escapeText(value).replaceAll('"', "&quot;")}"`,
    )
    .join("");
}

export interface StartTag {
  name: string;
  html: string;
  /** It has no content and no end tag. */
  isEmpty: boolean;
  end: number;
}

export function startTagAt(text: string, position: number, features: Set<Feature>): StartTag {
  START_TAG.lastIndex = position;
  const match = START_TAG.exec(text);
  const [tag = "", name = "", written = ""] = match ?? [];
  const pairs = [...written.matchAll(ATTRIBUTE)].map(
    ([, key = "", double, single, bare]) => [key, double ?? single ?? bare ?? ""] as const,
  );
  const isEmpty = VOID.test(name);
  if (
    !match ||
    REFUSED.test(name) ||
    (match.groups?.slash && !isEmpty) ||
    pairs.some(([key, value]) => REFUSED_ATTRIBUTE.test(key) || (key === "id" && !value.trim()))
  ) {
    throw new Unknown("HTML that only Jekyll can render");
  }
  const html = `<${name}${attributesOf(name, Object.fromEntries(pairs), features)}${isEmpty ? " /" : ""}>`;
  return { name, html, isEmpty, end: position + tag.length };
}

/** The element or comment that `text` starts with. Markdown means nothing within it. */
export function rawElement(text: string, features: Set<Feature>): { html: string; end: number } {
  const open: string[] = [];
  let [html, end] = ["", 0];
  const take = (length: number, written = text.slice(end, end + length)): void => {
    html += written;
    end += length;
  };
  do {
    const closing = `</${open.at(-1) ?? ""}>`;
    const next = text.indexOf(open.at(-1) === "style" ? closing : "<", end);
    if (next === -1) {
      throw new Unknown("an HTML element that is not closed");
    }
    const between = text.slice(end, next);
    take(between.length, open.at(-1) === "style" ? between : escapeText(between));
    COMMENT.lastIndex = end;
    const [comment] = COMMENT.exec(text) ?? [];
    if (comment !== undefined) {
      features.add("comments");
      take(comment.length);
    } else if (text.startsWith(closing, end)) {
      open.pop();
      take(closing.length);
    } else {
      const tag = startTagAt(text, end, features);
      open.push(...(tag.isEmpty ? [] : [tag.name]));
      features.add("HTML blocks");
      take(tag.end - end, tag.html);
    }
  } while (open.length > 0);
  return { html, end };
}
