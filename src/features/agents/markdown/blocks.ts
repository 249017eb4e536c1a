import { escapeHtml } from "../../../shared/html.ts";
import {
  isElement,
  type PageElement,
  type PageNode,
  WHITE_SPACE,
} from "../../../site/page/elements.ts";
import { joined, type MarkdownBlock } from "./block.ts";
import { linesOf, linked, longestRun, rawText, type Rendering, STRUCK } from "./inline.ts";
import { elementsIn, isStruck } from "./nodes.ts";
import { tableOf } from "./tables.ts";

const LANGUAGE = /(?:^|\s)(?:language|lang|highlight(?:-source)?)-([\w+#.-]+)/;
const NO_LANGUAGE = /^(?:plaintext|plain|text|none|default|nohighlight)$/;
/** Rouge names the language two elements above the `pre`, and above its table of line numbers if that is outside. */
const LANGUAGE_DEPTH = 7;
const MAX_HEADING_LEVEL = 6;

export function blocksOf(
  nodes: readonly PageNode[],
  rendering: Rendering,
  into: MarkdownBlock[] = [],
): MarkdownBlock[] {
  let start = 0;
  const endParagraph = (end: number): void => {
    const run = end > start ? nodes.slice(start, end) : [];
    if (run.some((node) => isElement(node) || node.block !== WHITE_SPACE)) {
      const plain = (): string =>
        run
          .map((node) => rawText(node, { ...rendering, used: [] }))
          .join("")
          .replace(STRUCK, "");
      const text = linesOf(run, rendering).join("\\\n");
      add(into, rendering, {
        text,
        kind: "paragraph",
        plain: rendering.isStruck ? undefined : plain,
      });
    }
    start = end + 1;
  };
  nodes.forEach((node, index) => {
    if (isElement(node) && (node.hasBlocks || !node.isInline)) {
      endParagraph(index);
      addElement(node, within(node, rendering), into);
    }
  });
  endParagraph(nodes.length);
  return into;
}

function within(element: PageElement, rendering: Rendering): Rendering {
  return isStruck(element) ? { ...rendering, isStruck: true } : rendering;
}

function add(
  into: MarkdownBlock[],
  rendering: Rendering,
  block: Omit<MarkdownBlock, "used">,
  parts: readonly MarkdownBlock[] = [],
): void {
  const used = rendering.used.splice(0).concat(parts.flatMap((inner) => inner.used));
  if (block.text !== "") {
    into.push({ ...block, used });
  }
}

/** It has words that are not among the content's, as the title has. Its icons and formulas go with those. */
export function hasOtherText(node: PageNode, rendering: Rendering): boolean {
  return isElement(node)
    ? node.children.some((child) => hasOtherText(child, rendering))
    : node.block >= 0 && !rendering.keepsBlock(node.block);
}

function addElement(element: PageElement, rendering: Rendering, into: MarkdownBlock[]): void {
  const { tag, children, scope, hasHeadings } = element;
  if (/^h[1-6]$/.test(tag) && !element.hasBlocks) {
    if (hasOtherText(element, rendering)) {
      return;
    }
    const text = linesOf(children, rendering).join(" ");
    // The page's title is the one heading of the first level.
    const level = Math.min(Math.max(Number(tag[1]), 2), MAX_HEADING_LEVEL);
    add(into, rendering, { text: text && `${"#".repeat(level)} ${text}`, heading: scope.heading });
  } else if (tag === "pre") {
    for (const sample of samplesIn(element)) {
      add(into, rendering, { text: fenced(sample, rendering), kind: "code" });
    }
  } else if ((tag === "ul" || tag === "ol") && !hasHeadings) {
    addList(element, rendering, into);
  } else if (tag === "blockquote") {
    const inner = blocksOf(children, rendering);
    add(
      into,
      rendering,
      { text: inner.length > 0 ? indented(joined(inner), "> ", "> ") : "" },
      inner,
    );
  } else if (tag === "table") {
    into.push(
      ...tableOf(element, (nodes, around) =>
        blocksOf(
          nodes,
          around.reduce((outer, one) => within(one, outer), rendering),
        ),
      ),
    );
  } else if (tag === "hr") {
    add(into, rendering, { text: into.length > 0 && rendering.keepsElement(element) ? "---" : "" });
  } else {
    const first = into.length;
    blocksOf(children, rendering, into);
    const own = into[first];
    if (own) {
      markFirst(element, own, rendering);
    }
  }
}

/** Some elements show in how the first of their blocks is written. */
function markFirst(
  { tag, attributes, scope }: PageElement,
  block: MarkdownBlock,
  rendering: Rendering,
): void {
  const isLine = block.kind === "paragraph" && !block.text.includes("\n");
  if (/^h[1-6]$/.test(tag) && isLine) {
    Object.assign(block, {
      text: `${"#".repeat(Math.max(Number(tag[1]), 2))} ${block.text}`,
      heading: scope.heading,
      kind: undefined,
    });
  } else if (tag === "dt") {
    block.heading = scope.heading;
  } else if (tag === "dd" && block.kind === "paragraph") {
    // As kramdown and Pandoc write a definition. Its further blocks are not indented, which would make them code elsewhere.
    block.text = `: ${block.text}`;
  } else if (tag === "a" && (isLine || block.heading) && !block.text.includes("](")) {
    block.text = block.text.replace(
      /^(#+ )?(.*)/,
      (_, marks: string | undefined, text: string) =>
        (marks ?? "") + linked(text, attributes.href, rendering),
    );
  }
}

function indented(text: string, first: string, rest: string): string {
  return text
    .split("\n")
    .map((line, index) => (line === "" ? rest.trimEnd() : (index === 0 ? first : rest) + line))
    .join("\n");
}

function addList(
  { tag, attributes, children }: PageElement,
  rendering: Rendering,
  into: MarkdownBlock[],
): void {
  const isItem = (node: PageNode): node is PageElement => isElement(node) && node.tag === "li";
  const numberIn = (text = ""): number | undefined =>
    /^\d{1,8}$/.test(text) ? Number(text) : undefined;
  const step = attributes.reversed === undefined ? 1 : -1;
  let number =
    (numberIn(attributes.start) ?? (step > 0 ? 1 : children.filter(isItem).length)) - step;
  const items: { number: number; blocks: MarkdownBlock[] }[] = [];
  for (const child of children) {
    const last = items.at(-1);
    if (isItem(child)) {
      number = numberIn(child.attributes.value) ?? number + step;
      items.push({ number, blocks: blocksOf(child.children, within(child, rendering)) });
    } else if (last) {
      // A browser shows what stands between two items under the first.
      blocksOf([child], rendering, last.blocks);
    } else {
      blocksOf([child], rendering, into);
    }
  }
  const filled = items.filter(({ blocks }) => blocks.length > 0);
  const texts = filled.map(({ number: own, blocks }) => {
    const marker = tag === "ol" ? `${own}. ` : "- ";
    return indented(joined(blocks), marker, " ".repeat(marker.length));
  });
  const text = texts.join(texts.some((item) => item.includes("\n\n")) ? "\n\n" : "\n");
  add(
    into,
    rendering,
    { text, kind: "list" },
    filled.flatMap(({ blocks }) => blocks),
  );
}

/** One `pre` may hold a sample in each of several languages, of which the page shows one at a time. */
function samplesIn(pre: PageElement): PageElement[] {
  const codes = elementsIn(pre).filter(({ tag }) => tag === "code");
  const samples = codes.map((code) => ({ ...pre, children: [code] }));
  const isAll = pre.children.every((node) => isElement(node) || node.block === WHITE_SPACE);
  return isAll && codes.length > 1 && new Set(samples.map(languageOfCode)).size > 1
    ? samples
    : [pre];
}

function languageOfCode(pre: PageElement): string {
  const around = elementsIn(pre).filter(({ tag }) => tag === "code");
  for (
    let outer: PageElement | undefined = pre;
    outer && around.length <= LANGUAGE_DEPTH;
    outer = outer.parent
  ) {
    // An element that holds prose too may be naming the prose's language.
    if (outer !== pre && outer.children.some((child) => isElement(child) && child.tag === "p")) {
      break;
    }
    around.push(outer);
  }
  const name = around
    .map(({ attributes }) => attributes["data-lang"] ?? LANGUAGE.exec(attributes.class ?? "")?.[1])
    .find((found) => found !== undefined && /^[\w+#.-]+$/.test(found));
  return name === undefined || NO_LANGUAGE.test(name) ? "" : name;
}

function fenced(pre: PageElement, rendering: Rendering): string {
  const code = rawText(pre, rendering)
    .replace(/\r\n?/g, "\n")
    .replace(/^(?:[ \t]*\n)+/, "")
    .trimEnd();
  const unstruck = code.replace(STRUCK, "$1");
  if (unstruck !== code || (rendering.isStruck && code !== "")) {
    // A fence cannot show that code is struck out.
    const html = rendering.isStruck ? `<del>${escapeHtml(unstruck)}</del>` : escapeHtml(code);
    return `<pre>${html.replace(STRUCK, "<del>$1</del>")}</pre>`;
  }
  const fence = "`".repeat(Math.max(longestRun(code) + 1, 3));
  return code === "" ? "" : `${fence}${languageOfCode(pre)}\n${code}\n${fence}`;
}
