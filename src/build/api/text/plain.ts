import { decodeHTML } from "entities";
import { safeHtml } from "./markdown.ts";

const MAX_TITLE_LENGTH = 120;
const MAX_SUMMARY_LENGTH = 200;
/** Themes print titles unescaped, or through Markdown, so these give way to characters that look alike. */
const LOOKALIKES: Record<string, string> = { "<": "‹", ">": "›", '"': "”", "'": "’", "`": "’" };
const ACTIVE = /\](?=[([:])|\{(?=[{%:])/g;

/** A summary that is one sentence, and no longer than this, is the title. */
const MAX_WHOLE_SUMMARY = 100;
const MAX_FIRST_SENTENCE = 70;
const SENTENCE_END = /(?<!\b(?:e\.g|i\.e|etc|vs|\p{Lu}))[.?!]\s+(?=[\p{Lu}"'(])|[。？！](?=.)/u;
/** A remark that stands before what the operation does. */
const NOTICE = /^(?:\*\*|>|\W*(?:note|warning|important|deprecated|beta)\b\W*:)/i;

function shortened(text: string, limit: number): string {
  const line = Array.from(text.replace(/\s+/g, " ").trim());
  return line.length > limit ? `${line.slice(0, limit - 1).join("")}…` : line.join("");
}

/** Makes text safe for front matter, which a layout may print unescaped. */
export function inert(text: string, limit = MAX_TITLE_LENGTH): string {
  return shortened(text, limit)
    .replace(/[<>"'`]/g, (character) => LOOKALIKES[character] ?? "")
    .replace(ACTIVE, "$& ");
}

export function textOf(html: string): string {
  return decodeHTML(
    html.replace(/<(?:br|\/(?:p|li|t[dh]|h\d))\b[^>]*>/g, " ").replace(/<[^>]*>/g, ""),
  )
    .replace(/\s+/g, " ")
    .trim();
}

/** The first paragraph that says something and is no notice, without its markup. */
export function summaryOf(text: string | undefined = ""): string {
  const paragraphs = text.trim().split(/\n\s*\n/, 5);
  const telling = paragraphs.find((one) => !NOTICE.test(one) && /^[^#].*\p{L}/su.test(one));
  const opening = (telling ?? paragraphs[0] ?? "").slice(0, MAX_SUMMARY_LENGTH * 5);
  return shortened(textOf(safeHtml(opening)), MAX_SUMMARY_LENGTH);
}

/** `createChatCompletion` gives "Create chat completion". */
function wordsOf(id: string): string {
  const words = id
    .split(/[^\p{L}\p{N}]+|(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/u)
    .map((word) => (/^.\p{Lu}/u.test(word) ? word : word.toLowerCase()))
    .join(" ")
    .trim();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** An operation's title, and whether that holds all of its summary. */
export function titleOf(
  given: string | undefined,
  id: string | undefined,
  call: string,
): { title: string; isWhole: boolean } {
  const summary = given?.trim() ?? "";
  if (summary === "") {
    return { title: [id?.trim()].find(Boolean) ?? call, isWhole: true };
  }
  const [paragraph = "", ...more] = summary.split(/\n\s*\n/);
  const html = safeHtml(paragraph, "line");
  const [sentence = "", ...rest] = textOf(html).split(SENTENCE_END);
  if (more.length + rest.length === 0 && sentence !== "" && sentence.length <= MAX_WHOLE_SUMMARY) {
    return { title: sentence, isWhole: !html.includes("<a ") };
  }
  const isFit = sentence.length <= MAX_FIRST_SENTENCE && !NOTICE.test(paragraph);
  const choices = [isFit ? sentence.replace(/^#+ |[.:]$/g, "") : "", wordsOf(id ?? "")];
  return { title: choices.find(Boolean) ?? call, isWhole: false };
}
