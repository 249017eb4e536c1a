// The text that agents are sent. A deploy measures it, and the Worker writes it.
import {
  BREAK_END,
  BREAK_START,
  type ListItem,
  LLMS_FULL_FILE,
  MOUNT_MARK,
  ORIGIN_MARK,
  type PageList,
  type PageMarkdown,
} from "../format/agents.ts";
import { MCP_ROUTE } from "../routes.ts";
import { encodePath } from "../urls.ts";

/** Where a page's Markdown is served, within the mount. */
export function markdownPath(
  file: string,
  { isDisplaced }: Pick<PageMarkdown, "isDisplaced"> = {},
): string {
  return `${isDisplaced ? file : file.replace(/\.html$/, "")}.md`;
}

/** Encodes a URL for a Markdown link's destination, which a bracket would end. */
export function destinationOf(url: string): string {
  return url.replace(/[()<>\\ |`]/g, (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`);
}

const SPECIAL =
  /[\\`*[\]]|<(?=[a-z/!?])|&(?=#?\w+;)|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|~(?=~)/giu;
const MAY_BE_SPECIAL = /[\\`*[\]<&_~]/;

/** Escapes text for use within one line of Markdown. */
export function escapeMarkdown(text: string): string {
  return MAY_BE_SPECIAL.test(text) ? text.replace(SPECIAL, "\\$&") : text;
}

/** `base` is the URL of the mount. */
export function itemLine(
  { depth, title, path, description, language, isDisplaced }: ListItem,
  base: string,
): string {
  const url = destinationOf(
    base + encodePath(language === undefined ? path : markdownPath(path, { isDisplaced })),
  );
  return `${"  ".repeat(depth)}- [${escapeMarkdown(title)}](${url})${description && `: ${escapeMarkdown(description)}`}`;
}

export function itemLines(items: readonly ListItem[], base: string): string {
  return items
    .map((item, index) =>
      item.section === items[index - 1]?.section
        ? `${itemLine(item, base)}\n`
        : `\n## ${escapeMarkdown(item.section)}\n\n${itemLine(item, base)}\n`,
    )
    .join("");
}

/** In the format of llmstxt.org. */
export function listText({ title, summary, items }: PageList, base: string): string {
  const ways = `Each link is to a page as Markdown, or to a further list. All pages in one file: ${base}${LLMS_FULL_FILE}. To search them by MCP: ${base}${MCP_ROUTE}`;
  return `# ${escapeMarkdown(title)}\n\n> ${escapeMarkdown(summary)}\n\n${ways}\n${itemLines(items, base)}`;
}

const FROM_THE_MOUNT = new RegExp(`${MOUNT_MARK}((?:\\.\\./)*)`, "g");

/** Stored Markdown, with each link's path from the host's root. A link may climb out of the mount by `../`. */
export function withMount(stored: string, mount: string): string {
  const folders = destinationOf(encodePath(mount)).split(/(?<=\/)/);
  return stored.replace(FROM_THE_MOUNT, (_, up: string) =>
    folders.slice(0, Math.max(folders.length - up.length / "../".length, 1)).join(""),
  );
}

/** A page's stored Markdown, as `llms-full.txt` has it. `url` is a path. */
export function fullTextOfPage(stored: string, origin: string, url: string): string {
  return `${unmarked(stored, origin).replace(/.*/, (title) => `${title}\n\nSource: ${origin}${url}`)}\n`;
}

/** Stored Markdown without its marks. */
export function unmarked(stored: string, origin: string): string {
  const [first = "", ...rest] = stored.split(BREAK_START);
  const blocks = [first, ...rest.map((block) => block.slice(block.indexOf(BREAK_END) + 1))];
  return blocks.join("\n\n").replaceAll(ORIGIN_MARK, () => origin);
}
