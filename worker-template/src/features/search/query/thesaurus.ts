// English words that readers and manuals use for the same thing. They count for little, and only beside other words.
import { stemOf } from "../../../../../src/shared/format/search/stemming.ts";
import { Weight } from "../ranking/weights.ts";
import type { Alternative } from "./alternatives.ts";
import type { Query } from "./parse.ts";
import { SHORT_QUERY } from "./selection.ts";

const GROUPS = [
  "env environment",
  "var variable",
  "config configuration",
  "setting option",
  "dir directory folder",
  "repo repository",
  "auth authentication",
  "db database",
  "doc documentation",
  "arg argument parameter",
  "param parameter",
  "func function",
  "lib library",
  "app application",
  "nav navigation menu",
  "sidebar navigation",
  "js javascript",
  "ts typescript",
  "k8s kubernetes",
  "regex regexp",
  "mac macos osx",
  "ssl tls https",
  "cert certificate",
  "css stylesheet",
  "color colour",
  "license licence",
  "customize customise",
  "image picture photo",
  "delete remove",
  "hide exclude",
  "disable deactivate",
  "upgrade migrate",
  "deploy publish",
  "sort order",
  "revert rollback undo",
  "schedule cron",
  "error exception",
  "problem troubleshooting",
  "login signin",
  "speed performance faster",
  "link hyperlink",
  "run execute",
  "stop terminate",
  "example sample",
  "price cost",
  "post article",
  "combine merge",
];
const MAX_ALTERNATIVES = 4;

const stem = (word: string): string => stemOf(word, "en").text;
const related = new Map<string, string[]>();
for (const words of GROUPS.map((group) => group.split(" "))) {
  for (const word of words) {
    const others = words.filter((other) => other !== word);
    related.set(stem(word), [...new Set([...(related.get(stem(word)) ?? []), ...others])]);
  }
}

export function relatedTo({ words }: Query): Alternative[] {
  return (words.length > 1 && words.length <= 2 * SHORT_QUERY ? words : [])
    .flatMap(({ text, isQuoted }, index) =>
      (isQuoted ? [] : (related.get(stem(text.toLowerCase())) ?? [])).map((term) => ({
        terms: [term],
        words: [index],
        weight: Weight.related,
      })),
    )
    .slice(0, MAX_ALTERNATIVES);
}
