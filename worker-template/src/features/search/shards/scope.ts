import type { DocumentTable } from "../../../../../src/shared/format/search/documents.ts";
import { isLarge, type Shard } from "../../../../../src/shared/format/search/shard.ts";
import type { Keys } from "../../../../../src/shared/format/search/tables.ts";
import { isLanguage } from "../../../../../src/shared/languages.ts";
import { type Filters, filterValue } from "../query/request.ts";
import { allDocuments, type DocumentSet, dropDocument } from "./document-set.ts";
import type { ShardReader } from "./shard-reader.ts";

/** A shard within a query. Its documents are numbered from `base` among those of all shards. */
export interface OpenShard {
  reader: ShardReader;
  table: DocumentTable;
  isLarge: boolean;
  /** Absent for a large shard, whose keys are not read. */
  keys?: Keys;
  base: number;
  /** The documents that are not superseded, and are of a wanted type and language. */
  eligible: DocumentSet;
  ineligible: number;
}

/**
 * The documents that a query is over. Every statistic is taken over these alone, so that a score
 * does not depend on how deploys happened to spread the pages over shards.
 */
export interface Scope {
  shards: OpenShard[];
  hasLarge: boolean;
  count: number;
  averageLength: number;
  newestDay: number;
  /** The languages of the eligible documents. */
  languages: string[];
  /** The site's main language. */
  main?: string;
}

function isWanted(type: string, language: string, filters: Filters): boolean {
  const { types, languages } = filters;
  return (
    (types.length === 0 || types.includes(filterValue(type))) &&
    (languages.length === 0 || languages.some((wanted) => isLanguage(language, wanted)))
  );
}

export function mayMatch(shard: Shard, filters: Filters): boolean {
  return shard.types.some((type) =>
    shard.languages.some((language) => isWanted(type, language, filters)),
  );
}

export async function openScope(
  readers: readonly ShardReader[],
  filters: Filters,
  main?: string,
): Promise<Scope> {
  const opened = await Promise.all(
    readers.map(async (reader) => ({ reader, ...(await reader.table()) })),
  );
  let documents = 0;
  const shares = opened.map(({ reader, table, keys }) => {
    const share = shareOf(reader.shard, table, filters);
    const shard: OpenShard = {
      reader,
      table,
      isLarge: isLarge(reader.shard),
      keys,
      base: documents,
      eligible: share.eligible,
      ineligible: table.count - share.count,
    };
    documents += table.count;
    return { ...share, shard };
  });
  const count = shares.reduce((total, share) => total + share.count, 0);
  return {
    shards: shares.map(({ shard }) => shard),
    hasLarge: shares.some(({ shard }) => shard.isLarge),
    main,
    count,
    newestDay: Math.max(0, ...shares.map(({ newestDay }) => newestDay)),
    averageLength: Math.max(
      shares.reduce((total, { length }) => total + length, 0) / Math.max(count, 1),
      1,
    ),
    languages: [...new Set(shares.flatMap(({ languages }) => languages))],
  };
}

/** What one shard adds to a scope. */
interface Share extends Pick<Scope, "count" | "newestDay" | "languages"> {
  eligible: DocumentSet;
  length: number;
}

/** Each shard's share under the filters of its last query. */
const lastShares = new WeakMap<Shard, { filters: string; share: Share }>();

function shareOf(shard: Shard, table: DocumentTable, filters: Filters): Share {
  const key = JSON.stringify([filters.types, filters.languages]);
  const last = lastShares.get(shard);
  if (last?.filters === key) {
    return last.share;
  }
  const wanted = table.facets.map(({ type, language }) => isWanted(type, language, filters));
  const pages = table.pages.slice();
  for (const document of shard.superseded) {
    const profile = table.profile[document] ?? 0;
    pages[profile] = (pages[profile] ?? 1) - 1;
  }
  const used = new Uint8Array(wanted.length);
  const totals = { count: 0, length: 0, newestDay: 0 };
  for (let profile = 0; profile < pages.length; profile++) {
    const facet = table.facet[profile] ?? 0;
    const alike = pages[profile] ?? 0;
    if (alike > 0 && wanted[facet]) {
      used[facet] = 1;
      totals.count += alike;
      totals.length += alike * (table.length[profile] ?? 0);
      totals.newestDay = Math.max(totals.newestDay, table.day[profile] ?? 0);
    }
  }
  const languages = new Set(
    table.facets.filter((_, facet) => used[facet]).map(({ language }) => language),
  );
  const share = {
    ...totals,
    languages: [...languages],
    eligible: eligibleIn(shard, table, wanted),
  };
  lastShares.set(shard, { filters: key, share });
  return share;
}

/** `wanted` is by facet. */
function eligibleIn(shard: Shard, table: DocumentTable, wanted: readonly boolean[]): DocumentSet {
  const eligible = allDocuments(table.count);
  for (const document of shard.superseded) {
    dropDocument(eligible, document);
  }
  if (wanted.includes(false)) {
    for (let document = 0; document < table.count; document++) {
      if (!wanted[table.facet[table.profile[document] ?? 0] ?? 0]) {
        dropDocument(eligible, document);
      }
    }
  }
  return eligible;
}

/**
 * Whether the index is so large that a query drops what costs most and helps least: stop words, most of a long
 * question, and feedback.
 */
export function isVast({ count, hasLarge }: Pick<Scope, "count" | "hasLarge">): boolean {
  return hasLarge && count > 16_384;
}
