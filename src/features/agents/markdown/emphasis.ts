// Whether Markdown reads `*` or `~~` as a mark depends on the characters around it, which are known only once a
// line is whole. Until then, a control character stands for each end.

export const EMPHASIS_START = { em: "\x10", strong: "\x11", del: "\x12" } as const;
export const EMPHASIS_END = "\x0f";

const MARKS = { em: "*", strong: "**", del: "~~" };
const TAGS = ["em", "strong", "del"] as const;
const STARTS = Object.values(EMPHASIS_START).join("");
const INNERMOST = new RegExp(`([${STARTS}])([^${STARTS}${EMPHASIS_END}]*)${EMPHASIS_END}`, "g");
const IN_WORD = /[^\s\p{P}\p{S}\p{Cc}]/u;

/** Writes marks where CommonMark's rules of flanking allow them, and tags elsewhere. */
export function withEmphasis(text: string): string {
  if (!text.includes(EMPHASIS_END)) {
    return text;
  }
  const next = text.replace(INNERMOST, (all, start: string, inner: string, at: number) => {
    const tag = TAGS[STARTS.indexOf(start)] ?? "em";
    const [before, after] = [text.charAt(at - 1), text.charAt(at + all.length)];
    const opens = IN_WORD.test(inner.charAt(0)) || !IN_WORD.test(before);
    const closes = IN_WORD.test(inner.slice(-1)) || !IN_WORD.test(after);
    const touchesMark = ["*", "~", EMPHASIS_END].includes(before) || /^~|~$/.test(inner);
    return opens && closes && !touchesMark
      ? MARKS[tag] + inner + MARKS[tag]
      : `<${tag}>${inner}</${tag}>`;
  });
  return next === text ? text : withEmphasis(next);
}
