// Cuts a page's Markdown into blocks that Jekyll renders apart from one another. When in doubt, it keeps two together.
import { type Links, linksOf, nameOfLink } from "./links.ts";
import { liquidRegions } from "./liquid-regions.ts";

export interface SplitMarkdown {
  /** Without those that only define links, which show nothing. */
  blocks: string[];
  /** Every line that may define a link, by its name in lower case. */
  definitions: [name: string, line: string][];
  links: Links;
  /** The source starts with a blank line, so kramdown's output starts with a line feed. */
  startsBlank: boolean;
  /** The line feeds that its HTML ends with: 1 or 2. After Liquid that may print anything, those that the source has. */
  ending: number;
}

export const FENCED = /^[ >]*(`{3,}|~{3,})[^`\n]*\n(?:[^]*?^[ >]*\1[`~]*[ \t]*$|[^]*)/gm;
const SPANNING = new RegExp(
  `${FENCED.source}|${String.raw`<!--[^]*?(?:-->|$(?![^]))|\$\$[^]*?\$\$|\{::[^]*?\{:/|^ *<([a-zA-Z][\w:-]*)(?=[\s>/])`}`,
  "gm",
);
const VOID = /^(?:area|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/i;
const DEFINITION = /^ {0,3}\[([^\]^\n][^\]\n]*)\]:.*/gm;
const ONLY_DEFINITIONS = /^(?:\[[^\]^\n][^\]\n]*\]: *\S.*(?:\n|$))+$/;
export const LIST_ITEM = /^(?:[-*+]|\d+\.)(?:[ \t]|$)/m;
/** Any Liquid tag that may do more than print an address. */
export const ACTIVE_TAG = /\{%(?!\s*(?:link|post_url)\b)|\{\{-|-\}\}/;

/** Where the element that opens at `start` has ended, or nothing if it never does. */
export function endOfElement(text: string, start: number, name: string): number | undefined {
  const tags = new RegExp(String.raw`<(/?)${name}(?=[\s>/])[^>]*?(/?)>`, "gi");
  tags.lastIndex = start;
  for (let depth = 0, tag = tags.exec(text); tag; tag = tags.exec(text)) {
    depth += tag[1] ? -1 : Number(!tag[2] && !VOID.test(name));
    if (depth <= 0) {
      return tags.lastIndex;
    }
  }
  return undefined;
}

/** Code, HTML and the like, within which a blank line ends nothing. */
function spanningRegions(body: string): { start: number; end: number }[] {
  const regions = [];
  const pattern = new RegExp(SPANNING);
  for (let match = pattern.exec(body); match; match = pattern.exec(body)) {
    const { 2: tag, index: start } = match;
    if (tag !== undefined) {
      pattern.lastIndex = endOfElement(body, start, tag) ?? body.length;
    }
    regions.push({ start, end: pattern.lastIndex });
  }
  return regions;
}

function continues(before: string, after: string): boolean {
  return (
    /^(?:[ \t:^]|\{[{%]-)/.test(after) ||
    /-[}%]\}\s*$|^\{:.*\}$/.test(before) ||
    (LIST_ITEM.exec(after)?.index === 0 &&
      LIST_ITEM.test(before.replace(FENCED, "").replace(/^ +/gm, "")))
  );
}

function endingOf(last: string, rest: string): number {
  const feeds =
    rest.split("\n").length -
    1 +
    Number(/\n\{% *endraw *%\}$|(?:<\/style>|endhighlight *%\}) *$/.test(last));
  const isOpen = /[%}]\}$/.test(last) && !/end(?:raw|highlight) *%\}$/.test(last);
  return Math.min(Math.max(feeds, isOpen ? 0 : 1), 2);
}

export function splitMarkdown(body: string): SplitMarkdown {
  const regions = [...liquidRegions(body), ...spanningRegions(body)];
  const all: { text: string; end: number }[] = [];
  let start = /^(?:[ \t]*\n)*/.exec(body)?.[0].length ?? 0;
  for (const { 0: gap, index: end } of body.matchAll(/\n(?:[ \t]*(?:\n|$))+|$/g)) {
    const next = end + gap.length;
    const text = body.slice(start, end);
    const isJoined = (): boolean =>
      regions.some((region) => region.start < end && next < region.end) ||
      continues(text, body.slice(next, next + 12));
    if (end > start && (next === body.length || !isJoined())) {
      all.push({ text, end });
      start = next;
    }
  }
  const isHidden = ({ text }: { text: string }): boolean =>
    ONLY_DEFINITIONS.test(text) && !ACTIVE_TAG.test(text);
  const shown = all.filter((block) => !isHidden(block));
  const sure = new Set(all.filter(isHidden).flatMap(({ text }) => text.split("\n")));
  const definitions = [...body.replace(FENCED, "").matchAll(DEFINITION)].map(
    ([line, label = ""]): [string, string] => [nameOfLink(label), line],
  );
  // An included file may define links too, and so may a line within a list or a quotation.
  const isAll = !ACTIVE_TAG.test(body) && body.split("]:").length - 1 === definitions.length;
  return {
    blocks: shown.map(({ text }) => text),
    definitions,
    links: linksOf(definitions, sure, isAll),
    startsBlank: !body.startsWith(shown[0]?.text ?? "") || /^\{% *highlight\b/.test(body),
    ending: endingOf(shown.at(-1)?.text ?? "", body.slice(shown.at(-1)?.end)),
  };
}
