// Finds the runs of plain words in any block. Replacing one run by another changes no markup, so a typo can be fixed in
// a table, in HTML or beside Liquid, though the edge can render none of those.
import { liquidRegions } from "./liquid-regions.ts";
import { FENCED } from "./split.ts";

export interface Run {
  text: string;
  /** Its words' places among the block's `words`. */
  first: number;
  count: number;
}

export interface Runs {
  runs: Run[];
  /** The block with its runs of plain words taken out. */
  skeleton: string;
  /** All the words that the page should show, with an empty one where it may show anything. */
  words: string[];
}

export const WORD = /[\p{L}\p{N}\p{M}]+/gu;
const RUN = `${WORD.source}(?:(?:[ '-]|[,.;:?!] )${WORD.source})*`;
/** Masks for text that the page shows as it is, does not show, or may show as anything. */
const [SHOWN, SILENT, UNKNOWN] = ["\u0001", "\u0002", "\u0003"];
const PIECE = new RegExp(`(${RUN})|${SHOWN}+|${UNKNOWN}+`, "gu");
const DESTINATION = String.raw`\((?:[^()]|\([^()]*\))*\)|\[[^\]]+\]`;
const MASKS: [RegExp, string][] = [
  [FENCED, UNKNOWN],
  [/(`+)[^`][^]*?\1/g, SHOWN],
  [
    /<!--[^]*?-->|<(script|style|pre|textarea|svg)\b[^]*?<\/\1>|\$\$[^]*?\$\$|\{::[^]*?\{:\//g,
    UNKNOWN,
  ],
  [/^ *\*?\[[^\]]+\]:.*|\[\^[^\]]*\]|<\w+:\/\/[^>]*>|:[\w+-]+:/gm, UNKNOWN],
  [new RegExp(String.raw`\{:[^}]*\}|!\[[^\]]*\](?:${DESTINATION})?`, "g"), SILENT],
  // The text of a link with no destination is the name of one.
  [/(?<!\])\[[^[\]]*\](?!\(|\[[^\]])/g, SHOWN],
  [
    new RegExp(String.raw`\](?:${DESTINATION})|<[a-zA-Z/][^>]*>|&#?\w+;|^[ \t>]*\d+[.)]`, "gm"),
    SILENT,
  ],
  [/^[ >]*#.*|(?:\w+:\/\/|www\.|[\w.]*@|#(?=\d))[\w./:?=&%#~+-]*/gm, SHOWN],
];

function masked(block: string): string {
  let text = block;
  const cover = (start: number, end: number, mask: string): void => {
    text = text.slice(0, start) + mask.repeat(end - start) + text.slice(end);
  };
  for (const { start, end, name } of liquidRegions(block)) {
    if (name === "raw") {
      cover(start, block.indexOf("%}", start) + 2, SILENT);
      cover(block.lastIndexOf("{%", end - 1), end, SILENT);
    } else {
      cover(start, end, UNKNOWN);
    }
  }
  return MASKS.reduce(
    (all, [pattern, mask]) => all.replace(pattern, (found) => mask.repeat(found.length)),
    text,
  );
}

/** Quotes and emphasis depend on the kind of character that they touch. */
function edgesOf(run: string): string {
  const kind = (character: string): string =>
    [/[a-z]/i, /\d/, /./u].findIndex((one) => one.test(character)).toString();
  return `${/^(?:s\b|\d\ds)/.test(run) ? "s" : ""}${kind(run.charAt(0))}${kind(run.slice(-1))}`;
}

export function runsOf(block: string): Runs {
  const found: Runs = { runs: [], skeleton: "", words: [] };
  let end = 0;
  for (const { 0: piece, 1: run, index } of masked(block).matchAll(PIECE)) {
    const source = block.slice(index, index + piece.length);
    const words =
      piece.startsWith(UNKNOWN) || /\{[{%]/.test(source) ? [""] : (source.match(WORD) ?? []);
    if (run !== undefined) {
      found.runs.push({ text: run, first: found.words.length, count: words.length });
      found.skeleton += `${block.slice(end, index)}\0${edgesOf(run)}`;
      end = index + run.length;
    }
    found.words.push(...words);
  }
  found.skeleton += block.slice(end);
  return found;
}
