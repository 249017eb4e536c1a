// Edits a page at offsets, so that all but its URLs stays as it was.
import { escapeHtml } from "../../../shared/html.ts";
import { canonicalPath, encodePath } from "../../../shared/urls.ts";
import type { Stretch } from "../../../site/html/markup.ts";
import { parseHtml, type TagListener } from "../../../site/html/parser.ts";
import type { Tag } from "../../../site/html/tag.ts";
import {
  type Edit,
  edited,
  isLikeAPath,
  offlineScript,
  offlineStyles,
  type RelinkUrl,
} from "./code.ts";
import type { Relink } from "./links.ts";

/** A disk sends no headers. The policy stops what scripts would fetch, which no edit can find. */
export const OFFLINE_HEAD =
  '<meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="default-src file: data: blob: \'unsafe-inline\' \'unsafe-eval\'">';

const LOADED = new Set(["src", "poster", "background"]);
const LINKING = new Set(["a", "area"]);
/** From a disk, a browser refuses a file that has either of the first two. */
const DROPPED = new Set(["integrity", "crossorigin", "ping", "manifest"]);
const LOADING_REL = /\b(?:stylesheet|icon|image)\b|-icon/i;
const FETCHING_REL =
  /\b(?:preconnect|dns-prefetch|prefetch|prerender|(?:module)?preload|manifest)\b/i;
const ATTRIBUTE = /[^\s=/>]+(?:\s*=\s*(?:"[^"]*"|'[^']*'|[^\s>]*))?/y;
const CANDIDATE = /([^\s,](?:\S*[^\s,])?)(?:,|([^,]*))/g;
const REFRESH = /^(\s*[\d.]*\s*[;,]\s*(?:url\s*=\s*)?)["']?(.+?)["']?\s*$/is;
const CODE_TYPE = /^$|script$|^module$/i;
const ONLINE = /^https?:/;

const asBytes = (text: string): string => Buffer.from(text).toString("latin1");
const asText = (bytes: string): string => Buffer.from(bytes, "latin1").toString();

interface Attribute {
  name: string;
  value: string;
  start: number;
  end: number;
}

interface Element {
  name: string;
  attributes: Attribute[];
  start: number;
  end: number;
  code?: Stretch;
}

/** Gathers the elements that may hold a URL. A script's `end` is that of its end tag. */
class Elements implements TagListener {
  readonly all: Element[] = [];
  /** Where the head's content starts. */
  head: number | undefined;
  private readonly raw: string;

  constructor(raw: string) {
    this.raw = raw;
  }

  open(tag: Tag): void {
    const { name, end } = tag;
    const attributes: Attribute[] = [];
    for (let index = 0; index < tag.count; index++) {
      const attribute = tag.nameAt(index);
      if (attribute !== "class" && attribute !== "id") {
        attributes.push(this.attribute(tag, attribute));
      }
    }
    const isWanted = attributes.length > 0 || name === "script" || name === "style";
    if (!isWanted && this.head !== undefined) {
      return;
    }
    const first = tag.count > 0 ? this.attribute(tag, tag.nameAt(0)).start : end - 1;
    const start = this.raw.lastIndexOf("<", first);
    if (name !== "html") {
      this.head ??= name === "head" ? end : start;
    }
    this.all.push({ name, attributes, start, end });
  }

  code(_: string, content: Stretch): void {
    const element = this.all.at(-1);
    if (element) {
      element.code = content;
    }
  }

  endTag(name: string, offset: number): void {
    const element = this.all.at(-1);
    if (name === "script" && element?.name === name) {
      element.end = Math.max(this.raw.indexOf(">", offset) + 1, element.end);
    }
  }

  /** The parser gives only where the value starts, or where the name ends if the value is empty. */
  private attribute(tag: Tag, name: string): Attribute {
    let nameEnd = tag.written(name)?.offset ?? 0;
    while (/["'=\s]/.test(this.raw.charAt(nameEnd - 1))) {
      nameEnd--;
    }
    const start = (ATTRIBUTE.lastIndex = nameEnd - name.length);
    const end = ATTRIBUTE.test(this.raw) ? ATTRIBUTE.lastIndex : nameEnd;
    return { name, value: tag.get(name) ?? "", start, end };
  }
}

function valueOf({ attributes }: Element, name: string): string | undefined {
  return attributes.find((attribute) => attribute.name === name)?.value;
}

function isPragma(element: Element, name: string): boolean {
  return element.name === "meta" && valueOf(element, "http-equiv")?.toLowerCase() === name;
}

async function offlineSrcset(value: string, relink: RelinkUrl): Promise<string | undefined> {
  const candidates = [...value.matchAll(CANDIDATE)].map(async ([, url = "", descriptor = ""]) => {
    const local = await relink(url, "load");
    return local === undefined ? [] : [local + descriptor];
  });
  return (await Promise.all(candidates)).flat().join(", ") || undefined;
}

/** A preload with an `onload` makes itself a stylesheet. */
function isLoadingLink(element: Element): boolean {
  return LOADING_REL.test(`${valueOf(element, "rel") ?? ""} ${valueOf(element, "onload") ?? ""}`);
}

/** The attribute's new value, or nothing if it must go. */
async function offlineValue(
  element: Element,
  { name, value }: Attribute,
  relink: RelinkUrl,
): Promise<string | undefined> {
  const url = value.trim();
  if (name === "href" && element.name === "base") {
    return undefined;
  }
  if (name === "href" || name === "xlink:href") {
    const isLink = element.name === "link" ? !isLoadingLink(element) : LINKING.has(element.name);
    const isAboutWeb = element.name === "link" && isLink && ONLINE.test(url);
    const use = isLink ? "link" : "load";
    return isAboutWeb ? value : relink(url, use);
  }
  if (name === "src" && valueOf(element, "type") === "module") {
    const specifier = await relink(url, "module");
    return specifier === url
      ? relink(url, "load")
      : `data:text/javascript,import'${encodeURIComponent(specifier ?? "")}'`;
  }
  if (LOADED.has(name) || (name === "data" && element.name === "object")) {
    return relink(url, "load");
  }
  if (name === "action" || name === "formaction") {
    return relink(url, "link");
  }
  if (name.endsWith("srcset")) {
    return offlineSrcset(value, relink);
  }
  if (name === "style") {
    return offlineStyles(value, relink);
  }
  if (name === "content" && isPragma(element, "refresh")) {
    const [, delay = "", target] = REFRESH.exec(value) ?? [];
    const local = target === undefined ? value : await relink(target, "link");
    return local === undefined || ONLINE.test(local) ? undefined : delay + local;
  }
  if (name.startsWith("on")) {
    return offlineScript(value, relink);
  }
  if (name.startsWith("data-") && isLikeAPath(url)) {
    return relink(url, "mention");
  }
  return DROPPED.has(name) ? undefined : value;
}

async function editsOf(element: Element, relink: RelinkUrl, leaves: boolean): Promise<Edit[]> {
  const { name, attributes, start, end, code } = element;
  const removal = [{ start, end, text: "" }];
  const isHint =
    name === "link" && FETCHING_REL.test(valueOf(element, "rel") ?? "") && !isLoadingLink(element);
  // The site's own policy names its hosts, and the hashes of code that is about to change.
  if (isHint || isPragma(element, "content-security-policy") || (leaves && name === "script")) {
    return removal;
  }
  const edits: Edit[] = [];
  for (const attribute of attributes) {
    const value = await offlineValue(element, attribute, relink);
    const isLost = value === undefined && ["src", "href", "content"].includes(attribute.name);
    if (isLost && ["script", "link", "meta"].includes(name)) {
      return removal;
    }
    if (value !== attribute.value) {
      const text =
        value === undefined
          ? await standIn(element, attribute, relink)
          : `${attribute.name}="${escapeHtml(value)}"`;
      edits.push({ start: attribute.start, end: attribute.end, text: asBytes(text) });
    }
  }
  if (code && (name === "style" || CODE_TYPE.test(valueOf(element, "type") ?? ""))) {
    const offline = name === "style" ? offlineStyles : offlineScript;
    const text = asBytes(await offline(asText(code.text), relink));
    edits.push({ start: code.offset, end: code.offset + code.text.length, text });
  }
  return edits;
}

/** A frame that would load from the web shows a link to there. */
async function standIn(element: Element, attribute: Attribute, relink: RelinkUrl): Promise<string> {
  const isFrame = element.name === "iframe" && attribute.name === "src";
  const url = isFrame ? await relink(attribute.value.trim(), "link") : undefined;
  const shown = url === undefined ? undefined : escapeHtml(url);
  return shown ? `srcdoc="${escapeHtml(`<a href="${shown}" target="_top">${shown}</a>`)}"` : "";
}

function elementsOf(page: Buffer, raw: string): Elements {
  const elements = new Elements(raw);
  parseHtml(page, [elements]);
  return elements;
}

/** `page` is in UTF-8, and so is the result. `headFor` gives the tags that let it import some modules. */
export async function offlinePage(
  page: Buffer,
  relinkFromPage: Relink,
  headFor: (specifiers: string[]) => Promise<string>,
): Promise<Buffer> {
  const raw = page.toString("latin1");
  const { all, head = raw.length } = elementsOf(page, raw);
  const base = all.flatMap((element) =>
    element.name === "base" ? (valueOf(element, "href") ?? []) : [],
  )[0];
  const specifiers: string[] = [];
  const relink: RelinkUrl = async (url, use) => {
    const local = await relinkFromPage(url, use, base);
    if (use === "module" && local !== undefined) {
      specifiers.push(local);
    }
    return local;
  };
  // A page that redirects to the web usually does so by a script too. Without either, it shows its link.
  const refresh = all.find((element) => isPragma(element, "refresh"));
  const [, , target] = REFRESH.exec((refresh && valueOf(refresh, "content")) ?? "") ?? [];
  const leaves = target !== undefined && ONLINE.test((await relink(target, "link")) ?? "http:");
  const edits: Edit[] = [];
  for (const element of all) {
    edits.push(...(await editsOf(element, relink, leaves)));
  }
  edits.push({ start: head, end: head, text: OFFLINE_HEAD + (await headFor(specifiers)) });
  return Buffer.from(edited(raw, edits), "latin1");
}

/** The site's address, if the page at this path gives its own. A cross-post's canonical link names another site, and so another path. */
export function declaredHomes(page: Buffer, path: string): URL[] {
  const own = encodePath(`/${canonicalPath(path)}`);
  return elementsOf(page, page.toString("latin1")).all.flatMap((element) => {
    const url =
      valueOf(element, "rel") === "canonical"
        ? valueOf(element, "href")
        : valueOf(element, "property") === "og:url" && valueOf(element, "content");
    const stated = url && URL.canParse(url) ? canonicalPath(new URL(url).href) : "";
    return stated.endsWith(own) ? new URL(`${stated.slice(0, -own.length)}/`) : [];
  });
}
