import { type EsiNode, includeOf, nodesOf, type OpenElement, PARENTS } from "./elements.ts";
import { fromBytes, readTag, type Tag } from "./tags.ts";
import { parseTest } from "./tests.ts";
import { BadEsi, isVariableAt, readVariable, variableStarts } from "./variables.ts";

export interface EsiScan {
  nodes: EsiNode[];
  problems: { line: number; message: string }[];
}

/** How deep ESI elements may nest within one file. */
const MAX_NESTING = 32;
const MAX_PROBLEMS = 20;
const LOOK_BACK = 8192;
const UTF16_MARK = Buffer.from("<esi:", "utf16le").subarray(0, -1);
const REMOVE_END = /<\/esi:remove\s*>/g;

/** Compiles a page's ESI. A page with none costs two searches of its bytes. */
export function scanEsi(bytes: Buffer, charset: string | undefined): EsiScan | undefined {
  if (charset?.startsWith("utf-16") && bytes.includes(UTF16_MARK)) {
    const message = "ESI cannot be used in UTF-16. Save the page as UTF-8.";
    return { nodes: [], problems: [{ line: 1, message }] };
  }
  // A byte search is quickest when it starts on a rare byte: the colon going backwards, and the ! going forwards.
  const hasMarks = bytes.lastIndexOf("esi:") !== -1 || bytes.includes("!--esi");
  // Read as Latin-1, so that offsets in the text are byte offsets in the file.
  return hasMarks ? new Scanner(bytes.toString("latin1")).scan() : undefined;
}

/** Whether a position is inside a tag, or inside a text-only element such as `<title>`. It looks back only `LOOK_BACK` bytes. */
function isInline(text: string, position: number): boolean {
  const before = text
    .slice(Math.max(position - LOOK_BACK, 0), position)
    .replace(/<\/?esi:[^>]*>/g, "")
    .toLowerCase();
  const isOpen = (opening: string, closing: string): boolean =>
    before.lastIndexOf(opening) > before.lastIndexOf(closing);
  return (
    isOpen("<", ">") ||
    ["title", "script", "style", "textarea"].some((name) => isOpen(`<${name}`, `</${name}`))
  );
}

class Scanner {
  private readonly text: string;
  private readonly problems: EsiScan["problems"] = [];
  private readonly outer: OpenElement[] = [];
  private element: OpenElement = { name: "page", line: 1, nodes: [], branches: [] };
  /** The offset up to which the text has been compiled. */
  private position = 0;
  private line = 1;
  private lineEnd: number;
  /** The line of each `<!--esi` that is open. */
  private readonly wrapperLines: number[] = [];

  constructor(text: string) {
    this.text = text;
    this.lineEnd = text.indexOf("\n");
  }

  scan(): EsiScan | undefined {
    const { text, problems } = this;
    const marks = /<!--esi(?!:)|<!--|-->|<\/?esi:/g;
    for (let mark; problems.length < MAX_PROBLEMS && (mark = marks.exec(text));) {
      const { 0: found, index } = mark;
      if (found === "<!--" && this.wrapperLines.length === 0) {
        const end = text.indexOf("-->", index + 2);
        marks.lastIndex = end === -1 ? text.length : end;
      } else if (found.endsWith(":")) {
        this.copyUntil(index);
        this.reporting(index, () => {
          this.takeTag(readTag(text, index));
        });
        marks.lastIndex = Math.max(this.position, marks.lastIndex);
      } else if (found === "<!--esi" || (found === "-->" && this.wrapperLines.length > 0)) {
        this.copyUntil(index);
        this.position = marks.lastIndex;
        if (found === "-->") {
          this.wrapperLines.pop();
        } else {
          this.wrapperLines.push(this.lineAt(index));
        }
      }
    }
    if (this.position === 0 && problems.length === 0) {
      return undefined;
    }
    this.copyUntil(text.length);
    this.reportUnclosed();
    return { nodes: this.element.nodes, problems };
  }

  private reportUnclosed(): void {
    const { name, line } = this.element;
    if (name !== "page") {
      this.problems.push({ line, message: `<esi:${name}> is not closed. Add </esi:${name}>.` });
    }
    for (const opened of this.wrapperLines) {
      this.problems.push({ line: opened, message: "<!--esi is not closed. Add -->." });
    }
  }

  /** It counts on from the last call, so `offset` must never decrease. */
  private lineAt(offset: number): number {
    while (this.lineEnd !== -1 && this.lineEnd < offset) {
      this.line++;
      this.lineEnd = this.text.indexOf("\n", this.lineEnd + 1);
    }
    return this.line;
  }

  private reporting(offset: number, work: () => void): void {
    const line = this.lineAt(offset);
    try {
      work();
    } catch (error) {
      if (!(error instanceof BadEsi)) {
        throw error;
      }
      this.problems.push({ line, message: error.message });
    }
  }

  private copyUntil(end: number): void {
    const base = this.position;
    // Variables work in every ESI element. An invalid one is an error only in `vars`: elsewhere it may be
    // a shell's `$(NAME)` in a code sample.
    const isInVars = [this.element, ...this.outer].some(({ name }) => name === "vars");
    const text = this.element.name === "page" ? "" : this.text.slice(base, end);
    for (const start of variableStarts(text).filter((at) => isInVars || isVariableAt(text, at))) {
      this.reporting(base + start, () => {
        const { variable, end: after } = readVariable(text, start);
        if (base + start >= this.position) {
          this.copyBytes(base + start);
          const [key, fallback] = [variable.key, variable.default].map(
            (raw) => raw && fromBytes(raw),
          );
          this.element.nodes.push({ kind: "variable", ...variable, key, default: fallback });
          this.position = base + after;
        }
      });
    }
    this.copyBytes(end);
  }

  private copyBytes(end: number): void {
    if (end > this.position) {
      this.element.nodes.push({
        kind: "bytes",
        offset: this.position,
        length: end - this.position,
      });
      this.position = end;
    }
  }

  private takeTag(tag: Tag): void {
    const { name, form, attributes } = tag;
    const start = this.position;
    this.position = tag.end;
    if (form === "closing") {
      this.close(name);
    } else if (name === "include") {
      this.refuseMisplaced(tag);
      this.element.nodes.push({
        ...includeOf(attributes, this.line),
        isInline: isInline(this.text, start) || undefined,
      });
    } else if (name === "remove" && form === "opening") {
      this.skipRemoved();
    } else if (name !== "remove" && name !== "comment") {
      this.open(tag);
    }
  }

  private skipRemoved(): void {
    REMOVE_END.lastIndex = this.position;
    if (!REMOVE_END.test(this.text)) {
      throw new BadEsi("<esi:remove> is not closed. Add </esi:remove>.");
    }
    this.position = REMOVE_END.lastIndex;
  }

  private refuseMisplaced({ name }: Tag, parent = this.element): void {
    const wanted = PARENTS[name];
    if (wanted && parent.name !== wanted) {
      throw new BadEsi(`<esi:${name}> belongs directly in an <esi:${wanted}>. Move it there.`);
    }
    if (!wanted && (parent.name === "try" || parent.name === "choose")) {
      const branch = parent.name === "try" ? "attempt" : "when";
      throw new BadEsi(
        `<esi:${name}> cannot be directly in <esi:${parent.name}>. Put it in an <esi:${branch}>.`,
      );
    }
  }

  /** The element is opened before it is checked, so that an error in it does not make an error of its closing tag too. */
  private open(tag: Tag): void {
    const { name, form, attributes } = tag;
    if (this.outer.length >= MAX_NESTING) {
      throw new BadEsi(`ESI tags nest more than ${MAX_NESTING} deep. Flatten them.`);
    }
    const parent = this.element;
    const element: OpenElement = { name, line: this.line, nodes: [], branches: [] };
    this.outer.push(parent);
    this.element = element;
    if (form === "whole") {
      this.close(name);
    }
    this.refuseMisplaced(tag, parent);
    element.test = name === "when" ? parseTest(attributes.get("test") ?? "") : undefined;
  }

  private close(name: Tag["name"]): void {
    const { element } = this;
    const parent = element.name === name ? this.outer.pop() : undefined;
    if (!parent) {
      throw new BadEsi(
        element.name === "page"
          ? `</esi:${name}> closes nothing. Remove it.`
          : `</esi:${name}> comes before the <esi:${element.name}> of line ${element.line} is closed. Close that first.`,
      );
    }
    this.element = parent;
    if (PARENTS[name]) {
      parent.branches.push(element);
    } else {
      parent.nodes = parent.nodes.concat(nodesOf(element));
    }
  }
}
