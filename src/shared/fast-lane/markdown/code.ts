// Blocks of code. Only Jekyll can highlight one, so the edge renders those that name no language.
import { escapeCode } from "./html.ts";
import { isBlank, type Kept, lengthUntil, type BlockParser } from "./nodes.ts";
import { Unknown } from "./unknown.ts";

export const STARTS_FENCE = /^ {0,3}[`~]{3}/;
const INDENT = /^(?:\t| {4})/;

function codeOf(source: string[], code: string[], language: string, indent: string): Kept {
  const text = escapeCode(code.map((line) => `${line}\n`).join(""));
  const highlighted = `<div class="highlight"><pre class="highlight"><code>${text}</code></pre></div>`;
  const html = `${indent}<div class="language-${language} highlighter-rouge">${highlighted}${indent}</div>`;
  const isPlain = /^(?:plain)?text$/.test(language);
  return { kind: "code", source: source.join("\n"), html: isPlain ? html : undefined };
}

export const readIndentedCode: BlockParser = (lines, { indent }) => {
  if (!INDENT.test(lines[0] ?? "")) {
    return undefined;
  }
  const all = lines.slice(
    0,
    lengthUntil(lines, (line) => !isBlank(line) && !INDENT.test(line)),
  );
  const own = all.slice(0, all.findLastIndex((line) => !isBlank(line)) + 1);
  if (!isBlank(lines[own.length]) || own.some((line) => isBlank(line) && line !== "")) {
    throw new Unknown("indented code that runs into other lines");
  }
  const code = own.map((line) => line.replace(INDENT, ""));
  return [[codeOf(own, code, "plaintext", indent)], own.length];
};

export const readFencedCode: BlockParser = (lines, { indent }) => {
  const [first = "", second] = lines;
  if (!STARTS_FENCE.test(first)) {
    return undefined;
  }
  const [, fence, language = "plaintext"] = /^ *(`+|~+) *([\w+#-]+)? *$/.exec(first) ?? [];
  const closing = new RegExp(`^ {0,3}${fence ?? "~~~"}+[ \\t]*$`);
  const end = lengthUntil(lines, (line) => closing.test(line));
  // kramdown looks for the language past the end of the line.
  if (
    fence === undefined ||
    end === lines.length ||
    end === 1 ||
    (isBlank(second) && !/\w/.test(first))
  ) {
    throw new Unknown("a block of code that only Jekyll can read");
  }
  return [[codeOf(lines.slice(0, end + 1), lines.slice(1, end), language, indent)], end + 1];
};
