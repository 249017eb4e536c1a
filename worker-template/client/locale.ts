import { isLanguage, languageTag } from "../../src/shared/languages.ts";
import {
  ENGLISH_WORDS,
  type SearchSettings,
  translationFor,
  type Words,
} from "../../src/shared/search/dialog-words.ts";

const RIGHT_TO_LEFT = /^(?:ar|he|fa|ur|ps|yi|dv|ckb)\b/;

export interface Locale {
  /** The language that the page declares. */
  language: string;
  /** The language whose pages come first, if it is not the site's own. */
  preferred?: string;
  words: Words;
  /** The `lang` and `dir` of an element that shows the script's own words. */
  attributes: { lang: string; dir: string };
}

/** `settings` are the script tag's data attributes, of which `data-word-close` replaces the word `close`. */
export function localeOf(
  edge: URL,
  { translations, language: usual }: SearchSettings,
  settings: DOMStringMap,
): Locale {
  const own = languageTag(
    document.querySelector<HTMLMetaElement>('meta[name="edge:lang"]')?.content,
  );
  const declared = own ?? languageTag(document.documentElement.lang);
  const language = declared ?? "en";
  // Themes declare English by default, so the URL's first folder is tried as the language. One that is no language of
  // the site's has no effect.
  const [, folder] =
    /^([a-z]{2}(?:[-_][a-z]{2,4})?)\//i.exec(
      location.pathname.slice(new URL("..", edge).pathname.length),
    ) ?? [];
  const preferred =
    own === undefined && isLanguage(language, "en") ? (languageTag(folder) ?? declared) : language;

  const translation = translations[translationFor(language)];
  const words = { ...ENGLISH_WORDS, ...translation };
  let isReplaced = false;
  for (const name of Object.keys(words) as (keyof Words)[]) {
    const given = settings[`word${name.charAt(0).toUpperCase()}${name.slice(1)}`];
    words[name] = given ?? words[name];
    isReplaced ||= given !== undefined;
  }
  words.search = settings.label ?? words.search;
  const isRightToLeft =
    RIGHT_TO_LEFT.test(language) || getComputedStyle(document.body).direction === "rtl";
  return {
    language,
    preferred: preferred === usual ? undefined : preferred,
    words,
    attributes: {
      lang: translation || isReplaced ? language : "en",
      dir: isRightToLeft ? "rtl" : "ltr",
    },
  };
}

/** The sentence in pieces, with each `{name}` replaced. A value is never read as part of the sentence. */
export function filled<Value>(
  sentence: string,
  values: Record<string, Value | undefined>,
): (Value | string)[] {
  return sentence
    .split(/\{(\w+)\}/)
    .map((piece, index) => (index % 2 === 0 ? piece : (values[piece] ?? "")));
}

/** A language's name, written in the language `within`. */
export function languageName(language: string, within: string): string {
  try {
    return new Intl.DisplayNames([within, "en"], { type: "language" }).of(language) ?? language;
  } catch {
    // A page may declare what is no valid tag.
    return language;
  }
}
