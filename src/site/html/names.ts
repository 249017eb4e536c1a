// The names of tags and attributes. Each is looked up where it stands in the page, and made a string once.
import { copyOfText, isAt } from "../../base/text.ts";

/** A name, with what it means if it is a tag's. */
export interface Name {
  text: string;
  isVoid: boolean;
  /** Whether its content is SVG or MathML, or HTML again; else as its parent's. */
  isForeign?: boolean;
  /** The elements that it ends, if one of them is the innermost. */
  ends?: ReadonlySet<string>;
  /** Its content is a script or a style, and not text. */
  isCode: boolean;
}

const words = (list: string): Set<string> => new Set(list.split(" "));
const VOID = words(
  "area base basefont br col command embed frame hr img input isindex keygen link meta param source track wbr",
);
const FOREIGN = words("svg math");
const HTML_WITHIN_FOREIGN = words("mi mo mn ms mtext annotation-xml foreignobject desc title");
const ENDS = new Map(
  Object.entries({
    "p h1 h2 h3 h4 h5 h6 address article aside blockquote details div dl fieldset figcaption figure footer form header hr main nav ol pre section table ul":
      "p",
    "select input output button datalist textarea":
      "input option optgroup select button datalist textarea",
    "dd dt": "dd dt",
    "rt rp": "rt rp",
    "tbody tfoot": "thead tbody",
    tr: "tr th td",
    th: "th",
    td: "thead th td",
    body: "head link script",
    li: "li",
    option: "option",
    optgroup: "optgroup option",
  }).flatMap(([tags, ended]) => tags.split(" ").map((tag) => [tag, words(ended)])),
);
const SLOTS = 1024;

/** By a hash of the name as it is written. A name takes its slot from any other. */
const recent = new Array<{ written: string; name: Name } | undefined>(SLOTS).fill(undefined);

export function nameAt(html: string, start: number, end: number): Name {
  let hash = 0;
  for (let at = start; at < end; at++) {
    hash = (hash * 31 + html.charCodeAt(at)) & (SLOTS - 1);
  }
  const known = recent[hash];
  if (known && isAt(known.written, html, start, end)) {
    return known.name;
  }
  const written = copyOfText(html.slice(start, end));
  // As a property's key it becomes the one copy of its text, which compares at once.
  const [text = ""] = Object.keys({ [written.toLowerCase()]: true });
  const name = {
    text,
    isVoid: VOID.has(text),
    isForeign: FOREIGN.has(text) || (HTML_WITHIN_FOREIGN.has(text) ? false : undefined),
    ends: ENDS.get(text),
    isCode: text === "script" || text === "style",
  };
  recent[hash] = { written, name };
  return name;
}
