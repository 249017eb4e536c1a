import { decodeHTMLAttribute } from "entities/decode";
import { quoted } from "../../../base/wording.ts";
import { BadEsi } from "./variables.ts";

/** Each element, and the attributes that it takes. */
const ELEMENTS = {
  include: ["src", "alt", "onerror", "ttl", "priority"],
  comment: ["text"],
  remove: [],
  vars: [],
  try: [],
  attempt: [],
  except: [],
  choose: [],
  when: ["test"],
  otherwise: [],
} satisfies Record<string, string[]>;

export type ElementName = keyof typeof ELEMENTS;

export interface Tag {
  name: ElementName;
  form: "opening" | "closing" | "whole";
  attributes: Map<string, string>;
  end: number;
}

export const EXAMPLE = '<esi:include src="/path.html"/>';
const TAG_NAME = /<(\/?)esi:([\w-]*)/y;
const ATTRIBUTE =
  /\s+([\w-]+)\s*=\s*(?:"([^"]{0,4000})"|'([^']{0,4000})'|([^\s"'<>]{1,4000}?)(?=\/?>|\s))/y;
const TAG_END = /\s*(\/?)>/y;
/** Markdown converters write an empty element as a pair of tags. */
const EMPTY_PAIR = { include: /\s*<\/esi:include\s*>/y, comment: /\s*<\/esi:comment\s*>/y };

function matchAt(pattern: RegExp, text: string, position: number): RegExpExecArray | null {
  pattern.lastIndex = position;
  return pattern.exec(text);
}

function isElement(name: string): name is ElementName {
  return Object.hasOwn(ELEMENTS, name);
}

/** Decodes as UTF-8 some text that was read as Latin-1, one character for each byte. */
export function fromBytes(text: string): string {
  return Buffer.from(text, "latin1").toString();
}

export function readTag(text: string, start: number): Tag {
  const [opening = "", slash, name = ""] = matchAt(TAG_NAME, text, start) ?? [];
  if (!isElement(name)) {
    throw new BadEsi(
      `${quoted(`${opening}>`)} is not an ESI tag. There are ${Object.keys(ELEMENTS).join(", ")}.`,
    );
  }
  const known: string[] = ELEMENTS[name];
  const attributes = new Map<string, string>();
  let position = start + opening.length;
  for (let match; (match = matchAt(ATTRIBUTE, text, position)); position += match[0].length) {
    const [, key = "", ...values] = match;
    if (!known.includes(key)) {
      throw new BadEsi(
        `<esi:${name}> has no attribute ${quoted(key)}. It takes ${known.join(", ") || "none"}.`,
      );
    }
    attributes.set(key, decodeHTMLAttribute(fromBytes(values.join(""))).trim());
  }
  const ending = matchAt(TAG_END, text, position);
  const end = position + (ending?.[0].length ?? 0);
  const mustBeEmpty = (name === "include" || name === "comment") && !slash && !ending?.[1];
  const pair = mustBeEmpty ? matchAt(EMPTY_PAIR[name], text, end) : undefined;
  if (!ending || pair === null) {
    const remedy = name === "include" ? `Write ${EXAMPLE}` : "Check its quotes and its end";
    throw new BadEsi(`<esi:${name}> is not closed. ${remedy}.`);
  }
  const form = (ending[1] ?? "") !== "" || pair ? "whole" : "opening";
  return { name, form: slash ? "closing" : form, attributes, end: end + (pair?.[0].length ?? 0) };
}
