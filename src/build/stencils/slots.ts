// Finds the slots of a stencil, and learns from the probe what the layout does to the value in each.
import { asText } from "../../features/fast-lane/locate.ts";
import { Unknown } from "../../shared/fast-lane/markdown/unknown.ts";
import type { Form, Slot } from "../../shared/format/stencils.ts";
import { escapeHtml } from "../../shared/html.ts";
import {
  nameOf,
  nextInList,
  PROBE_END,
  SEPARATOR,
  signsOf,
  TOKEN,
  tokenOf,
} from "./placeholders.ts";

const CONTENT = new RegExp(
  String.raw`<p>${tokenOf("a")}(?:[^<]|</?em>)*</p>\s*<p>${tokenOf("z")}</p>`,
  "g",
);
/** How many characters after a slot are matched to find where a truncated value ends. */
const FOLLOWING = 6;

export interface DateFormat {
  format: string;
  isUtc: boolean;
}

interface Mark {
  name: string;
  text: string;
  offset: number;
}

/** The content is one mark, and a description that is made of both paragraphs is one too. */
function marksIn(page: string): Mark[] {
  const contents = [...page.matchAll(CONTENT)].map(({ 0: text, index }) => ({
    name: "content",
    text,
    offset: index,
  }));
  const tokens = [...page.matchAll(new RegExp(`${TOKEN.source}(?:(?<=aqx)\\s+qxzqx)?`, "gi"))]
    .map(({ 0: text, 1: name = "", index }) => ({ name: name.toLowerCase(), text, offset: index }))
    .filter(
      ({ offset }) =>
        !contents.some(
          (content) => offset >= content.offset && offset < content.offset + content.text.length,
        ),
    );
  return [...contents, ...tokens].sort((a, b) => a.offset - b.offset);
}

function lettersOf({ text }: Mark): Form["letters"] {
  const kinds: Record<string, Form["letters"]> = { qx: "lower", QX: "upper", Qx: "capital" };
  return kinds[text.slice(0, 2)] ?? "same";
}

/** `shown` is the page from right after the probe's token, and `following` what comes after the slot. */
function learned(field: string, shown: string, following: string): Pick<Form, "signs" | "cut"> {
  const end = shown.toLowerCase().indexOf(PROBE_END.toLowerCase());
  const signs = field === "opening" ? [] : signsOf(field);
  if (end === -1) {
    const kept = shown.slice(0, Math.max(shown.indexOf(following), 0));
    const escaped = signs.map((sign) => [sign, escapeHtml(sign.trim() || sign)] as const);
    const cut: Form["cut"] = [
      kept.length + tokenOf("a").length,
      /(?:\.\.\.|…)$/.exec(asText(kept))?.[0] ?? "",
    ];
    return { signs: Object.fromEntries(escaped), cut };
  }
  const results = asText(shown.slice(0, end)).split(new RegExp(SEPARATOR, "i"));
  const space = results[signs.indexOf(" ")] ?? "";
  // A quote was probed beside a space, which is not part of it.
  const withoutSpace = (sign: string, result: string): string => {
    if (result === space) {
      return result;
    }
    if (/^ ./.test(sign)) {
      return result.slice(space.length);
    }
    return /. $/.test(sign) ? result.slice(0, -space.length) : result;
  };
  return results.length === signs.length + 1
    ? {
        signs: Object.fromEntries(
          signs.map((sign, index) => [sign, withoutSpace(sign, results[index] ?? "")]),
        ),
      }
    : {};
}

export class FormList {
  readonly all: Form[] = [];
  private readonly places = new Map<string, number>();

  indexOf(form: Form): number {
    const key = JSON.stringify(form);
    const index = this.places.get(key) ?? this.all.push(form) - 1;
    this.places.set(key, index);
    return index;
  }
}

/** `plain` and `probe` are one text with the two kinds of placeholder, one character a byte. Throws `Unknown`. */
export function slotsIn(
  plain: string,
  probe: string,
  { fields, dates, forms }: { fields: string[]; dates: DateFormat[]; forms: FormList },
): Slot[] {
  const marks = marksIn(plain);
  const probed = marksIn(probe).filter(({ name }) => name !== "z");
  return marks.map((mark, index) => {
    const { name, text, offset } = mark;
    const twin = probed[index];
    const number = Number(name.slice(1));
    const field =
      { content: "content", a: "opening" }[name] ??
      (name.startsWith("d") ? "date" : (fields[number] ?? ""));
    const moved = name.startsWith("f") ? nameOf(fields, nextInList(fields, field)) : name;
    if (twin?.name !== name && twin?.name !== moved) {
      throw new Unknown("a layout whose parts depend on a post's text");
    }
    const shown = probe.slice(twin.offset + twin.text.length, probed[index + 1]?.offset);
    const following = plain
      .slice(offset + text.length, marks[index + 1]?.offset)
      .slice(0, FOLLOWING);
    const isText = field !== "date" && field !== "content";
    const detail = {
      ...(field === "date" && dates[number]),
      ...(isText && learned(field, shown, following)),
      ...(twin.name !== moved && { isSorted: true as const }),
      ...(field === "opening" && shown.startsWith(" <em>") && { isMarkup: true as const }),
    };
    return [field, forms.indexOf({ letters: lettersOf(mark), ...detail }), offset, text.length];
  });
}
