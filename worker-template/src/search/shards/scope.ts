import { isLanguage } from "../../../../src/common/languages.ts";
import type { DocumentTable } from "../../../../src/format/search/documents.ts";
import type { Shard } from "../../../../src/format/search/shard.ts";
import { type Filters, filterValue } from "../query/request.ts";
import type { ShardReader } from "./shard-reader.ts";

/** A shard within a query. Its documents are numbered from `base` among those of all shards. */
export interface OpenShard {
  reader: ShardReader;
  table: DocumentTable;
  base: number;
  /** 1 for a document that is not superseded, and is of a wanted type and language. */
  eligible: Uint8Array;
  ineligible: number;
}

/**
 * The documents that a query is over. Every statistic is taken over these alone, so that a score
 * does not depend on how deploys happened to spread the pages over shards.
 */
export interface Scope {
  shards: OpenShard[];
  /** Of document numbers, the ineligible included. */
  span: number;
  count: number;
  averageLength: number;
  newestDay: number;
  /** Of the eligible documents. */
  languages: string[];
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

export async function openScope(readers: readonly ShardReader[], filters: Filters): Promise<Scope> {
  const tables = await Promise.all(
    readers.map(async (reader) => ({ reader, table: await reader.table() })),
  );
  const languages = new Set<string>();
  const totals = { span: 0, count: 0, length: 0, newestDay: 0 };

  const shards = tables.map(({ reader, table }): OpenShard => {
    const wanted = table.facets.map(({ type, language }) => isWanted(type, language, filters));
    const used = new Uint8Array(wanted.length);
    const eligible = new Uint8Array(table.count).fill(1);
    for (const document of reader.shard.superseded) {
      eligible[document] = 0;
    }
    let count = 0;
    for (let document = 0; document < table.count; document++) {
      const facet = table.facet[document] ?? 0;
      if (eligible[document] && wanted[facet]) {
        used[facet] = 1;
        count++;
        totals.length += table.length[document] ?? 0;
        totals.newestDay = Math.max(totals.newestDay, table.day[document] ?? 0);
      } else {
        eligible[document] = 0;
      }
    }
    for (const { language } of table.facets.filter((_, facet) => used[facet])) {
      languages.add(language);
    }
    totals.count += count;
    totals.span += table.count;
    return {
      reader,
      table,
      base: totals.span - table.count,
      eligible,
      ineligible: table.count - count,
    };
  });

  const { span, count, length, newestDay } = totals;
  return {
    shards,
    span,
    count,
    newestDay,
    averageLength: Math.max(length / Math.max(count, 1), 1),
    languages: [...languages],
  };
}
