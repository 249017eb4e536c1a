// Queries made from a site's own titles and names, each with one slip of the kind that typists make.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { load } from "cheerio";
import { sample, seededNumbers } from "./measures.js";

const NAME = /^(?=.{7,40}$)[a-z]+(?:[_.-][a-z]+|[A-Z][a-z]+)+$/;
const TITLE = /^[A-Za-z][\w ]{3,50}$/;
const ALPHABET = "abcdefghijklmnopqrstuvwxyz";
const KINDS = {
  dropped: (word, at) => word.slice(0, at) + word.slice(at + 1),
  doubled: (word, at) => word.slice(0, at + 1) + word.slice(at),
  swapped: (word, at) => word.slice(0, at) + (word[at + 1] ?? "") + word[at] + word.slice(at + 2),
  changed: (word, at, random) => word.slice(0, at) + ALPHABET[random % 26] + word.slice(at + 1),
  parted: (word, at) => `${word.slice(0, at)} ${word.slice(at)}`.trim(),
};

/** The first headings and the identifiers in inline code of the English pages. */
export function titlesAndNames({ folder, pages }) {
  const [titles, names] = [new Set(), new Set()];
  for (const { id } of pages) {
    const $ = load(readFileSync(join(folder, id), "utf8"));
    if (!($("html").attr("lang") || "en").startsWith("en")) {
      continue;
    }
    $("nav, header h1:has(a), pre").remove();
    titles.add($("h1").last().text().replace(/\s+/g, " ").trim().toLowerCase());
    $("code").each((_, node) => void names.add($(node).text()));
  }
  return {
    titles: [...titles].filter((text) => TITLE.test(text)).sort(),
    names: [...names].filter((text) => NAME.test(text)).sort(),
  };
}

/** In any word of four letters or more, or any part of a name of three. One slip in six drops a space instead. */
function withSlip(text, [kind, which, where, letter]) {
  const isName = NAME.test(text);
  const spaces = [...text.matchAll(/(?<=[a-z]) (?=[a-z])/g)];
  if (kind % 6 === 5 && spaces.length > 0) {
    const { index } = spaces[which % spaces.length];
    return text.slice(0, index) + text.slice(index + 1);
  }
  const words = [...text.matchAll(isName ? /[A-Za-z]{3,}/g : /[a-z]{4,}/g)];
  const { 0: word = "", index = 0 } = words[which % words.length] ?? {};
  const slips = Object.values(KINDS).slice(0, isName ? -1 : undefined);
  const typed = word && slips[kind % slips.length](word, where % word.length, letter);
  return text.slice(0, index) + typed + text.slice(index + word.length);
}

export function slipsOf(texts, count, seed) {
  const numbers = seededNumbers(count * 4, seed).map((number) => number >>> 4);
  return sample(texts, count, seed)
    .map((meant, at) => ({ meant, typed: withSlip(meant, numbers.slice(at * 4, at * 4 + 4)) }))
    .filter(({ meant, typed }) => meant !== typed);
}
