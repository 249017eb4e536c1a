import { decodeHTMLAttribute } from "entities/decode";
import { quoted } from "../base/wording.ts";

export interface IncludeTag {
  /** Byte offsets of the whole tag. */
  start: number;
  end: number;
  line: number;
  src: string;
  alt?: string;
  /** `onerror="continue"`: if there is no such file, include nothing. */
  optional: boolean;
}

export interface EsiScan {
  tags: IncludeTag[];
  problems: { line: number; message: string }[];
}

const MARK = /<!--|<\/?esi:/g;
const TAG_NAME = /<(\/?)esi:([\w-]*)/y;
const ATTRIBUTE = /\s+([\w-]+)\s*=\s*(?:"([^"<]*)"|'([^'<]*)'|([^\s"'<>]+?)(?=\/?>|\s))/y;
const TAG_END = /\s*(?:\/>|>\s*<\/esi:include\s*>)/y;
const ATTRIBUTES = ["src", "alt", "onerror"];
const UTF16_MARK = Buffer.from("<esi:", "utf16le").subarray(0, -1);
const EXAMPLE = '<esi:include src="/path.html"/>';

class BadTag extends Error {}

/** Finds a page's ESI tags. A page with none costs one search of its bytes. */
export function scanEsi(bytes: Buffer, charset: string | undefined): EsiScan | undefined {
  if (charset?.startsWith("utf-16") && bytes.includes(UTF16_MARK)) {
    return {
      tags: [],
      problems: [{ line: 1, message: "ESI cannot be used in UTF-16. Save the page as UTF-8." }],
    };
  }
  if (!bytes.includes("esi:")) {
    return undefined;
  }
  // One character a byte, so that offsets in the text are offsets in the file.
  const text = bytes.toString("latin1");
  const lineAt = lineCounter(text);
  const scan: EsiScan = { tags: [], problems: [] };
  MARK.lastIndex = 0;
  for (let mark = MARK.exec(text); mark; mark = MARK.exec(text)) {
    if (mark[0] === "<!--") {
      const end = text.indexOf("-->", mark.index + 2);
      MARK.lastIndex = end === -1 ? text.length : end;
      continue;
    }
    const line = lineAt(mark.index);
    try {
      const tag = readInclude(text, mark.index);
      scan.tags.push({ ...tag, line });
      MARK.lastIndex = tag.end;
    } catch (error) {
      if (!(error instanceof BadTag)) {
        throw error;
      }
      scan.problems.push({ line, message: error.message });
    }
  }
  return scan.tags.length + scan.problems.length > 0 ? scan : undefined;
}

function matchAt(pattern: RegExp, text: string, position: number): RegExpExecArray | null {
  pattern.lastIndex = position;
  return pattern.exec(text);
}

function readInclude(text: string, start: number): Omit<IncludeTag, "line"> {
  const [opening = "", slash, name] = matchAt(TAG_NAME, text, start) ?? [];
  if (slash || name !== "include") {
    throw new BadTag(`${quoted(`${opening}>`)} is not understood here. Write ${EXAMPLE}.`);
  }
  const attributes = new Map<string, string>();
  let position = start + opening.length;
  for (let match; (match = matchAt(ATTRIBUTE, text, position)); position += match[0].length) {
    const [, key = "", ...values] = match;
    if (!ATTRIBUTES.includes(key)) {
      throw new BadTag(
        `<esi:include> has no attribute ${quoted(key)}. It takes ${ATTRIBUTES.join(", ")}.`,
      );
    }
    attributes.set(
      key,
      decodeHTMLAttribute(Buffer.from(values.join(""), "latin1").toString()).trim(),
    );
  }
  const ending = matchAt(TAG_END, text, position);
  if (!ending) {
    throw new BadTag(`<esi:include> is not closed. Write ${EXAMPLE}.`);
  }
  const [src, alt, onerror] = ATTRIBUTES.map((key) => attributes.get(key));
  if (!src) {
    throw new BadTag(`<esi:include> has no src. Write ${EXAMPLE}.`);
  }
  if (onerror !== undefined && onerror !== "continue") {
    throw new BadTag(`onerror is ${quoted(onerror)}. Its only value is "continue".`);
  }
  return { start, end: position + ending[0].length, src, alt, optional: onerror !== undefined };
}

/** For offsets that only rise. */
function lineCounter(text: string): (offset: number) => number {
  let line = 1;
  let next = text.indexOf("\n");
  return (offset) => {
    for (; next !== -1 && next < offset; next = text.indexOf("\n", next + 1)) {
      line++;
    }
    return line;
  };
}
