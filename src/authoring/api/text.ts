import MarkdownIt from "markdown-it";

const MAX_TITLE_LENGTH = 120;
const MAX_SUMMARY_LENGTH = 200;
/** Themes print titles unescaped, or through Markdown, so these give way to characters that look alike. */
const LOOKALIKES: Record<string, string> = { "<": "‹", ">": "›", '"': "”", "'": "’", "`": "’" };
const ACTIVE = /\](?=[([:])|\{(?=[{%:])/g;

/** Its raw HTML is shown as text, and it refuses links to scripts. */
const markdown = new MarkdownIt({ html: false });
/** Below the page's own headings. */
const HEADING_SHIFT = 2;
markdown.core.ruler.push("lower_headings", ({ tokens }) => {
  for (const token of tokens.filter(({ type }) => type.startsWith("heading_"))) {
    token.tag = `h${Math.min(Number(token.tag.slice(1)) + HEADING_SHIFT, 6)}`;
  }
});

const rendered = new Map<string, string>();

/** Large specs repeat the same few descriptions thousands of times. */
export function htmlOf(text: string | undefined = ""): string {
  const html = rendered.get(text) ?? markdown.render(text).trim();
  rendered.set(text, html);
  return html;
}

function shortened(text: string, limit: number): string {
  const line = Array.from(text.replace(/\s+/g, " ").trim());
  return line.length > limit ? `${line.slice(0, limit - 1).join("")}…` : line.join("");
}

/** For front matter, which the site's layout prints as it sees fit. */
export function inert(text: string, limit = MAX_TITLE_LENGTH): string {
  return shortened(text, limit)
    .replace(/[<>"'`]/g, (character) => LOOKALIKES[character] ?? "")
    .replace(ACTIVE, "$& ");
}

/** A description's first paragraph, without its markup. */
export function summaryOf(text: string | undefined = ""): string {
  const [paragraph = ""] = text.trim().split(/\n\s*\n/);
  const words = markdown
    .parseInline(paragraph.slice(0, MAX_SUMMARY_LENGTH * 5), {})
    .flatMap(({ children }) => children ?? [])
    .map(({ type, content }) => (type.endsWith("break") ? " " : content));
  return shortened(words.join("").replace(/^[#>\s]+/, ""), MAX_SUMMARY_LENGTH);
}
