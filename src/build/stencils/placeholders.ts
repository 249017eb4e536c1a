// What stands for a post's values while Jekyll renders it. The mixed case shows whether a layout changes case.
import { BEYOND_ASCII } from "../../shared/fast-lane/posts/fill.ts";

/** `f` and a number is a field, `d` and a number a format of the date, and `a` and `z` are the two paragraphs. */
export const TOKEN = /qx([fd]\d+|[az])qx/gi;
export const PROBE_END = "qXeqX";
export const SEPARATOR = "zq";

export const tokenOf = (name: string): string => `qX${name}qX`;

/** These sort as the fields do. */
export function nameOf(fields: string[], field: string): string {
  return `f${String(fields.indexOf(field)).padStart(2, "0")}`;
}

/** In the probe post each tag and category moves one place, which reveals whether a layout sorts them. */
export function nextInList(fields: string[], field: string): string {
  const [, list, place] = /^(tags|categories)\.(\d+)$/.exec(field) ?? [];
  const next = `${list ?? ""}.${Number(place) + 1}`;
  if (list === undefined) {
    return field;
  }
  return fields.includes(next) ? next : `${list}.0`;
}

const WORDING = [" ", "-", "_", ".", "&", "+", "#", "'", BEYOND_ASCII.letter];
const QUOTES = [' "', '" ', " '", "' "];

/** The punctuation that a field may hold. None of it starts Markdown or HTML. */
export function signsOf(field: string): string[] {
  if (field === "slug") {
    return ["-", "_", ".", BEYOND_ASCII.letter];
  }
  if (field.startsWith("path.")) {
    return ["/", "-", "_", ".", BEYOND_ASCII.letter];
  }
  return field.startsWith("matter.")
    ? [...WORDING, ...Array.from(",;!?/()%=:[]"), "--", "---", "...", ...QUOTES, BEYOND_ASCII.sign]
    : WORDING;
}

/** A value with every allowed punctuation mark, so that the page shows how the layout escapes each. */
export function probeOf(token: string, field: string): string {
  return (
    token +
    signsOf(field)
      .map((sign) => sign + SEPARATOR)
      .join("") +
    PROBE_END
  );
}

export const BODY = `${tokenOf("a")}\n\n${tokenOf("z")}\n`;
/** Long enough that any layout which truncates a description does so. */
export const PROBE_BODY = `${tokenOf("a")} *${SEPARATOR}*${" seed".repeat(300)} ${PROBE_END}\n\n${tokenOf("z")}\n`;

export const FOREIGN_HEADING = "## Spécimen";
/** Has each kind of Markdown that the edge knows, apart from the others. */
export const SPECIMEN_BODY = `${[
  "Opening words.",
  ...[1, 2, 3, 4, 5, 6].map((level) => `${"#".repeat(level)} Specimen of level ${level}`),
  FOREIGN_HEADING,
  "Some `code` here.",
  `It's "quoted" here.`,
  "A dash -- and more...",
  "An ![image](/specimen.png) here.",
  "A [link](/specimen/) here.",
  "A [link](https://example.org/) outside.",
  "One line\nand another.",
  "- First item\n- Second item",
  "> A quotation.",
  "A line  \nbroken.",
  "An &copy; entity.",
  "Some ~~struck~~ text.",
  "A :seedling: here.",
  "Thanks to @specimen here.",
  "Before a rule.\n\n  * * *",
  "| Crop | Bed |\n|---|--:|\n| Kale | 1 |",
  "<!-- A comment. -->",
  "Some <kbd>inline</kbd> <b>HTML</b>.",
  '<div class="specimen">\n  <figure>\n\n  <p>A block.</p>\n  </figure>\n</div>',
  "> Some lines:\n> ```\n> sow  <\n>\n>   reap\n> ```",
].join("\n\n")}\n`;
