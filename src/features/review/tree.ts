import { BLOCK_TAGS, steadyValue } from "../../shared/previews/markup.ts";
import { decodePath, NO_ORIGIN } from "../../shared/urls.ts";
import { parseHtml } from "../../site/html/parser.ts";
import type { Attributes } from "../../site/html/tag.ts";
import { parseUrl } from "../../site/links.ts";

export interface TreeElement {
  tag: string;
  attributes: Attributes;
  children: (TreeElement | string)[];
  isBlock: boolean;
}

const BLOCKS = new Set(BLOCK_TAGS);
/** What they hold counts as their parent's, since a page may leave their tags out. */
const OPTIONAL = new Set(["html", "body"]);
const OF_THE_HEAD = new Set(["head", "title", "meta", "base"]);
/** Deeper elements are set side by side, so that walking the tree cannot overflow the stack. */
const MAX_DEPTH = 200;

/** A page's body, with all that it holds but comments. */
export function bodyOf(html: string): TreeElement {
  const body: TreeElement = { tag: "body", attributes: {}, children: [], isBlock: true };
  const open = [body];
  const text = (words: string): void => {
    open.at(-1)?.children.push(words);
  };
  const ofCode = {
    open: () => undefined,
    code: (_: string, code: { text: string }) => {
      text(code.text);
    },
  };
  parseHtml(Buffer.from(html), [ofCode], {
    text,
    open(tag) {
      const { name } = tag;
      const own = {
        tag: name,
        attributes: tag.attributes(),
        children: [],
        isBlock: BLOCKS.has(name),
      };
      const parent = open[Math.min(open.length - 1, MAX_DEPTH)];
      // A block ends a head whose end tag is left out.
      const holder = own.isBlock && parent?.tag === "head" ? body : parent;
      if (!OPTIONAL.has(name) && !OF_THE_HEAD.has(name)) {
        holder?.children.push(own);
      }
      open.push(OPTIONAL.has(name) ? body : own);
    },
    close() {
      const closed = open.pop();
      const parent = open.at(-1);
      if (parent && closed?.isBlock) {
        parent.isBlock = true;
      }
    },
  });
  return body;
}

function elementsIn(element: TreeElement, into: TreeElement[] = []): TreeElement[] {
  for (const child of element.children) {
    if (typeof child !== "string") {
      into.push(child);
      elementsIn(child, into);
    }
  }
  return into;
}

/** The values of those attributes, throughout. */
export function valuesIn(body: TreeElement, names: readonly string[]): string[] {
  return elementsIn(body)
    .flatMap(({ attributes }) => names.flatMap((name) => attributes[name] ?? []))
    .map(steadyValue);
}

/** Where on the site a link leads. For a link to another site, it gives a path that no file has. */
export function pathOf(link: string, base: string): string {
  const url = parseUrl(link, base);
  return (url?.origin === NO_ORIGIN ? decodePath(url.pathname) : undefined) ?? "//";
}
