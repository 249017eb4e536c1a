import { quoted } from "../../../base/wording.ts";
import {
  type Part,
  type Phrase,
  PRIORITIES,
  type Priority,
  type Test,
} from "../../../shared/format/esi.ts";
import { EXAMPLE, type ElementName } from "./tags.ts";
import { BadEsi, parsePhrase } from "./variables.ts";

export interface IncludeTag {
  kind: "include";
  line: number;
  /** The `src` as the author wrote it, for messages. */
  typed: string;
  src: Phrase;
  alt?: Phrase;
  optional?: true;
  isInline?: true;
  ttl?: number;
  priority?: Priority;
}

/** A part whose includes are not yet resolved. */
export type EsiNode =
  | Extract<Part, { kind: "bytes" | "variable" }>
  | IncludeTag
  | { kind: "try"; attempt: EsiNode[]; except: EsiNode[] }
  | { kind: "choose"; whens: { test: Test; nodes: EsiNode[] }[]; otherwise: EsiNode[] };

export interface OpenElement {
  name: ElementName | "page";
  line: number;
  test?: Test;
  nodes: EsiNode[];
  /** The children of a `try` or a `choose`. ESI drops any text between them. */
  branches: OpenElement[];
}

export const PARENTS: Partial<Record<OpenElement["name"], ElementName>> = {
  attempt: "try",
  except: "try",
  when: "choose",
  otherwise: "choose",
};

export function includeOf(attributes: Map<string, string>, line: number): IncludeTag {
  const [src, alt, onerror, ttl, typedPriority] = ["src", "alt", "onerror", "ttl", "priority"].map(
    (key) => attributes.get(key),
  );
  const priority = PRIORITIES.find((known) => known === typedPriority?.toLowerCase());
  if (!src) {
    throw new BadEsi(`<esi:include> has no src. Write ${EXAMPLE}.`);
  }
  if (onerror !== undefined && onerror !== "continue") {
    throw new BadEsi(`onerror is ${quoted(onerror)}. Its only value is "continue".`);
  }
  if (ttl !== undefined && !/^\d{1,9}$/.test(ttl)) {
    throw new BadEsi(`ttl is ${quoted(ttl)}. Give a number of seconds.`);
  }
  if (typedPriority !== undefined && !priority) {
    throw new BadEsi(`priority is ${quoted(typedPriority)}. Give one of ${PRIORITIES.join(", ")}.`);
  }
  return {
    kind: "include",
    line,
    typed: src,
    src: parsePhrase(src),
    alt: alt ? parsePhrase(alt) : undefined,
    optional: onerror === undefined ? undefined : true,
    ttl: ttl === undefined ? undefined : Number(ttl),
    priority,
  };
}

/** The nodes that a closed element adds to its parent. */
export function nodesOf({ name, nodes, branches }: OpenElement): EsiNode[] {
  const named = (wanted: ElementName): OpenElement[] =>
    branches.filter((branch) => branch.name === wanted);
  if (name === "try") {
    const attempt = named("attempt");
    const except = named("except");
    if (attempt.length !== 1 || except.length > 1) {
      throw new BadEsi("<esi:try> needs one <esi:attempt>, and may have one <esi:except>.");
    }
    return [{ kind: name, attempt: attempt[0]?.nodes ?? [], except: except[0]?.nodes ?? [] }];
  }
  if (name === "choose") {
    const whens = named("when");
    const otherwise = named("otherwise");
    if (whens.length === 0 || otherwise.length > 1) {
      throw new BadEsi("<esi:choose> needs an <esi:when>, and may have one <esi:otherwise>.");
    }
    const tested = whens.flatMap(({ test, nodes }) => (test ? [{ test, nodes }] : []));
    return [{ kind: name, whens: tested, otherwise: otherwise[0]?.nodes ?? [] }];
  }
  return nodes;
}
