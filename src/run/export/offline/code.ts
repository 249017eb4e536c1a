// The URLs in stylesheets and scripts.
import { referencesInCss } from "../../../features/assets/css.ts";
import type { Stretch } from "../../../site/html/markup.ts";
import type { Use } from "./links.ts";

/** `Relink`, with the document's base given. */
export type RelinkUrl = (url: string, use: Use) => Promise<string | undefined>;

/** Text to put in the place of part of a string. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** Of two that overlap, the one that starts first is made. */
export function edited(text: string, edits: readonly Edit[]): string {
  let result = "";
  let at = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.start >= at) {
      result += text.slice(at, edit.start) + edit.text;
      at = edit.end;
    }
  }
  return result + text.slice(at);
}

/** Stands for a file that a stylesheet cannot have. It takes no request, and is valid wherever a URL is. */
const NOTHING = "data:text/css,";
const NAMESPACE = /@namespace[^;{}]*$/i;
const LOOK_BEHIND = 80;
/** A string that has a slash or an extension, and no space. */
const PATH_STRING = /(["'`])([^"'`\s<>\\]{1,300})\1/g;
const LIKE_A_PATH = /\/|\.\w{2,5}(?:[?#]|$)/;
const NAVIGATION = /\blocation(?:\.href)?\s*=\s*$|\blocation\.(?:replace|assign)\(\s*$/;
const IMPORT = /\b(?:import\s*\(?|from)\s*$/;

export function isLikeAPath(text: string): boolean {
  return LIKE_A_PATH.test(text) && !/\s/.test(text);
}

async function withUrls(
  text: string,
  urls: readonly Stretch[],
  relink: (url: Stretch) => Promise<string>,
): Promise<string> {
  const edits = urls.map(async (url) => ({
    start: url.offset,
    end: url.offset + url.text.length,
    text: await relink(url),
  }));
  return edited(text, await Promise.all(edits));
}

function before(text: string, offset: number): string {
  return text.slice(Math.max(offset - LOOK_BEHIND, 0), offset);
}

export function offlineStyles(css: string, relink: RelinkUrl): Promise<string> {
  const urls = referencesInCss({ offset: 0, text: css }, 0)
    .filter(({ offset, url }) => !/^data:/i.test(url) && !NAMESPACE.test(before(css, offset)))
    .map(({ offset, url }) => ({ offset, text: url }));
  return withUrls(css, urls, async ({ text }) => {
    const url = text.replace(/\\(\W)/g, "$1").trim();
    const local = await relink(url, "load");
    return local === url ? text : (local ?? NOTHING);
  });
}

/** Only a whole string that leads to a file is changed, and to a page only if the script goes there. */
export function offlineScript(script: string, relink: RelinkUrl): Promise<string> {
  const urls = [...script.matchAll(PATH_STRING)]
    .map(({ index, 2: text = "" }) => ({ offset: index + 1, text }))
    .filter(({ text }) => isLikeAPath(text));
  return withUrls(script, urls, async ({ offset, text }) => {
    const lead = before(script, offset - 1);
    const use = NAVIGATION.test(lead) ? "route" : "mention";
    return (await relink(text, IMPORT.test(lead) ? "module" : use)) ?? text;
  });
}
