import type { PageText } from "../../shared/format/search/text.ts";
import { termsOf } from "../../shared/format/search/tokenizer.ts";
import { KeywordCounter } from "./keywords.ts";
import { Stems } from "./stems.ts";

const WEIGHT = { title: 6, heading: 2, text: 1 };
/** Of a page's text. Its start says what it is about. */
const MAX_LENGTH = 20_000;

/** What a page is about: the hashes of its commonest stems, the commonest first. */
export function topicsOf({ title, description, passages, facet }: PageText): number[] {
  const ids = new Map<string, number>();
  const terms: string[] = [];
  const counter = new KeywordCounter(new Stems(facet.language, terms));
  const count = (text: string, weight: number): void => {
    for (const term of termsOf(text.slice(0, MAX_LENGTH))) {
      const id = ids.get(term) ?? terms.push(term) - 1;
      ids.set(term, id);
      counter.count(id, weight);
    }
  };
  count(title, WEIGHT.title);
  count(
    [description, ...passages.map(({ heading, continued }) => (continued ? "" : heading))].join(
      "\n",
    ),
    WEIGHT.heading,
  );
  count(passages.map(({ text }) => text).join("\n"), WEIGHT.text);
  return counter.finishPage();
}
