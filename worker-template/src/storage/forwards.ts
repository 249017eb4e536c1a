import type { Retired } from "../../../src/shared/format/root.ts";
import type { Forwards, Move, Rules } from "../../../src/shared/format/rules.ts";
import { urlStem } from "../../../src/shared/format/url-stem.ts";
import type { Visit } from "../visit.ts";
import { readParsed } from "./parsed.ts";

/** By the `urlStem` of a file's path: the file that it became. */
export type Moves = ReadonlyMap<string, string>;

export function byStem(moves: readonly Move[]): Moves {
  return new Map(moves.map(([from, to]) => [urlStem(`/${from}`), to]));
}

/** What is left of a retired version's redirects. If that is lost, its URLs still lead to the same paths. */
export async function forwardsOf(
  visit: Visit,
  { forwards }: Retired,
): Promise<{ rules: Rules; moves: Moves; onward: Moves } | undefined> {
  return (
    forwards &&
    readParsed(visit, "forwards", forwards.blob, (text) => {
      const { rules, dialect, moves, onward } = JSON.parse(text) as Forwards;
      return {
        rules: { redirects: rules, headers: [], dialect },
        moves: byStem(moves),
        onward: byStem(onward),
      };
    }).catch(() => undefined)
  );
}
