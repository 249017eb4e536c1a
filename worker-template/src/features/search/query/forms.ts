import { primaryLanguage, stemOf } from "../../../../../src/shared/format/search/stemming.ts";
import { findExact } from "../shards/dictionary.ts";
import type { Term } from "../shards/postings.ts";
import type { Scope } from "../shards/scope.ts";
import { arePresent } from "./candidates.ts";

/**
 * Translations keep many words of the site's main language, which their own stemmers confuse: German takes `cors` and
 * `core` for one word. So where the main language has both, its stemmer decides.
 */
export async function withoutFalseForms(
  scope: Scope,
  word: string,
  forms: Term[],
): Promise<Term[]> {
  const { main } = scope;
  if (main === undefined || scope.languages.every((own) => isSame(own, main))) {
    return forms;
  }
  const hashOf = (text: string): number => stemOf(text, main).hash;
  const doubted = [...new Set(forms.map(({ text }) => text))].filter(
    (text) => hashOf(text) !== hashOf(word),
  );
  const inMain = await Promise.all(
    (doubted.length > 0 ? [word, ...doubted] : []).map(async (text) =>
      (await findExact(scope, text)).filter(({ stem }) => stem === hashOf(text)),
    ),
  );
  const [isMain, ...areMain] = await arePresent(scope, inMain);
  return isMain ? forms.filter(({ text }) => areMain[doubted.indexOf(text)] !== true) : forms;
}

const isSame = (a: string, b: string): boolean => primaryLanguage(a) === primaryLanguage(b);
