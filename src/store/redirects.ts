// Redirects are split into nodes by the hash of their path, so that a request reads one node however many the site has.
import { nodeIndex } from "../shared/format/manifest.ts";
import type { Release } from "../shared/format/release.ts";
import type { Move, RedirectNode, Rules } from "../shared/format/rules.ts";
import { isPattern } from "../shared/patterns.ts";
import type { BlobReader } from "./blob-reader.ts";

/**
 * Up to this many rules all stay in the `rules` blob, which saves a request the read of a node. Past
 * it, only the patterns stay there.
 */
const MAX_INLINE_RULES = 200;
const ENTRIES_PER_NODE = 1000;

export function splitRedirects(
  all: Rules | undefined,
  moves: readonly Move[],
): { rules?: Rules; nodes: RedirectNode[] } {
  const isMany = all !== undefined && all.redirects.length > MAX_INLINE_RULES;
  const ordered = isMany ? all.redirects.map((rule, order) => ({ ...rule, order })) : [];
  const plain = ordered.filter(({ from }) => !isPattern(from));
  const { capitalized = [] } = all ?? {};
  const spread = capitalized.length > MAX_INLINE_RULES ? capitalized : [];
  const count = Math.ceil((plain.length + moves.length + spread.length) / ENTRIES_PER_NODE);
  const nodes = Array.from({ length: count }, (): RedirectNode => ({ rules: [], moves: [] }));
  for (const rule of plain) {
    nodes[nodeIndex(rule.from.slice(1), count)]?.rules.push(rule);
  }
  for (const move of moves) {
    nodes[nodeIndex(move[0], count)]?.moves.push(move);
  }
  for (const file of spread) {
    const node = nodes[nodeIndex(file.toLowerCase(), count)];
    if (node) {
      (node.capitalized ??= []).push(file);
    }
  }
  const own = all && spread.length > 0 ? { ...all, capitalized: undefined } : all;
  return {
    rules:
      own && isMany ? { ...own, redirects: ordered.filter(({ from }) => isPattern(from)) } : own,
    nodes,
  };
}

/** All of a stored release's rules, in the order of their file, and its moves. */
export async function loadRedirects(
  reader: BlobReader,
  release: Release,
): Promise<{ rules: Rules; moves: Move[] }> {
  const [own, stored] = await Promise.all([
    release.rules && reader.read(release.rules),
    reader.readAll(release.redirects ?? []),
  ]);
  const rules = own ? (JSON.parse(own.toString()) as Rules) : { redirects: [], headers: [] };
  const nodes = stored.map((bytes) => JSON.parse(bytes.toString()) as RedirectNode);
  const redirects = [...rules.redirects, ...nodes.flatMap((node) => node.rules)].sort(
    (a, b) => (a.order ?? 0) - (b.order ?? 0),
  );
  const spread = nodes.flatMap((node) => node.capitalized ?? []).sort();
  return {
    rules: { ...rules, redirects, ...(spread.length > 0 && { capitalized: spread }) },
    moves: nodes.flatMap((node) => node.moves),
  };
}
