import type { Form, Slot, Stencil } from "../../format/stencils.ts";
import { Moment, strftime } from "../../fragments/liquid/time.ts";
import { ownValue } from "../../mappings.ts";
import { compareText } from "../../text.ts";
import { decodePath } from "../../urls.ts";
import { descriptionOfHtml, leadOfHtml } from "../markdown/dialect.ts";
import { Unknown } from "../markdown/unknown.ts";
import type { Post } from "./read.ts";

/** One letter and one symbol that stand for all characters beyond ASCII when a layout is probed. */
export const BEYOND_ASCII = { letter: "é", sign: "→" };
/** A quote is told by its place: within a word, opening, or closing. */
const PIECE =
  /(?<word>[A-Za-z\d]+)|(?<sign>---?|\.\.\.|(?<=[\p{L}\p{N}])'(?=\p{L}))|(?<opens>(?<![^\s(])['"])|(?<closes>['"])|[^]/gu;

export interface Filling extends Pick<Post, "values" | "date"> {
  /** `content` and the next field are HTML: the whole post, and its first block. */
  content: string;
  opening: string;
}

function withLetters(text: string, { letters }: Form): string {
  const lower = text.toLowerCase();
  return {
    same: text,
    lower,
    upper: text.toUpperCase(),
    capital: lower.charAt(0).toUpperCase() + lower.slice(1),
  }[letters];
}

function signOf(piece: string, signs: NonNullable<Form["signs"]>): string | undefined {
  if (piece.charCodeAt(0) < 0x80) {
    return ownValue(signs, piece);
  }
  const model = /[\p{L}\p{N}\p{M}]/u.test(piece) ? BEYOND_ASCII.letter : BEYOND_ASCII.sign;
  const result = signs[model];
  if (result?.toLowerCase() === model) {
    return piece;
  }
  return result?.toUpperCase() === encodeURIComponent(model)
    ? encodeURIComponent(piece)
    : [result].find((one) => one === "-");
}

function cut(text: string, { cut: limit }: Form): string {
  const [length = Infinity, ending = ""] = limit ?? [];
  return text.length > length
    ? text.slice(0, length - ending.length).replace(/&\w*$|[\ud800-\udbff]$/, "") + ending
    : text;
}

function textIn(value: string, form: Form): string {
  const { signs = {} } = form;
  if (/&#?\w+;| {2}|^(?:\d+\.|[-+#:]) /.test(value)) {
    throw new Unknown("an entity, two spaces or a list's marker in its front matter");
  }
  const pieces = [...withLetters(value, form).matchAll(PIECE)].map(({ 0: piece, groups = {} }) => {
    const closing = groups.closes ? " " : "";
    const key = groups.opens ? ` ${piece}` : piece + closing;
    const result = groups.word ?? signOf(key, signs);
    if (result === undefined) {
      throw new Unknown(
        `a ${JSON.stringify(piece)} in its front matter, which the layout may take for markup`,
      );
    }
    return result;
  });
  const isSlug = signs[" "] === "-" && signs["&"] === "-";
  return cut(
    isSlug ? pieces.join("").replace(/-+/g, "-").replace(/^-|-$/g, "") : pieces.join(""),
    form,
  );
}

function openingIn(html: string, form: Form): string {
  // The same text stands in attributes and in JSON.
  const text = form.isMarkup ? leadOfHtml(html) : descriptionOfHtml(html).replaceAll("\\", "&#92;");
  return cut(text, form);
}

function sortedValue(values: Post["values"], field: string): string | undefined {
  const [list = "", place] = field.split(".");
  const items = Object.entries(values).flatMap(([own, item]) =>
    own.startsWith(`${list}.`) ? item : [],
  );

  return items.sort((a, b) => compareText(a.toLowerCase(), b.toLowerCase()))[Number(place)];
}

/** Throws `Unknown`. */
export function slotText([field, index]: Slot, forms: readonly Form[], filling: Filling): string {
  const form = forms[index] ?? { letters: "same" };
  const { date, values, content, opening } = filling;
  switch (field) {
    case "content":
      return content;
    case "opening":
      return openingIn(opening, form);
    case "date":
      return withLetters(
        strftime(form.isUtc ? new Moment(date.time, 0, "utc") : date, form.format ?? ""),
        form,
      );
    default:
      return textIn((form.isSorted ? sortedValue : ownValue)(values, field) ?? "", form);
  }
}

/** Offsets are into `text`, which has one character a byte if it is a page. `write` makes a slot's text the same. */
export function filled(
  text: string,
  slots: readonly Slot[],
  write: (slot: Slot) => string,
): string {
  let end = 0;
  const pieces = slots.map((slot) => {
    const [, , offset, length] = slot;
    const before = text.slice(end, offset);
    end = offset + length;
    return before + write(slot);
  });
  return pieces.join("") + text.slice(end);
}

export function urlOfPost(
  { url, urlSlots }: Stencil,
  forms: readonly Form[],
  filling: Filling,
): string {
  return filled(url, urlSlots, (slot) => slotText(slot, forms, filling));
}

/** The file that Jekyll writes for a URL. */
export function fileOfUrl(url: string): string {
  const path = (decodePath(url) ?? url).replace(/^\//, "");
  return /(?:^|\/)$/.test(path) ? `${path}index.html` : path.replace(/(?<!\.html)$/, ".html");
}
