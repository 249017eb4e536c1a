import * as v from "valibot";
import { NUMBER_FIELDS, type Point, TEXT_FIELDS } from "../../shared/format/analytics.ts";
import { QUANTILES, type Select, type Selection } from "../../shared/selection.ts";
import type { Account } from "./account.ts";

const rowsSchema = v.object({
  data: v.array(v.record(v.string(), v.nullish(v.union([v.number(), v.string()])))),
});

function column(field: keyof Point): string {
  const text = TEXT_FIELDS.findIndex((name) => name === field);
  return text === -1
    ? `double${NUMBER_FIELDS.findIndex((name) => name === field) + 1}`
    : `blob${text + 1}`;
}

function literal(value: string | number): string {
  if (/['\\]/.test(String(value))) {
    throw new Error(`${JSON.stringify(value)} cannot go into Analytics Engine's SQL.`);
  }
  return typeof value === "string" ? `'${value}'` : String(value);
}

/** Builds the query by concatenation. The dataset comes from a DNS label, and the span is a number. */
function sqlOf({ by, where, limit, isTimed }: Selection, dataset: string, seconds: number): string {
  const names = by.map((_, index) => `name${index}`);
  const columns = [
    ...by.map(
      (key, index) =>
        `${typeof key === "number" ? `intDiv(toUInt32(timestamp), ${key}) * ${key}` : column(key)} AS name${index}`,
    ),
    // Analytics Engine samples, and `_sample_interval` is how many written rows a stored one stands for.
    "SUM(_sample_interval) AS total",
    ...Object.entries(isTimed ? QUANTILES : {}).map(
      ([name, share]) =>
        `quantileExactWeighted(${String(share)})(${column("milliseconds")}, _sample_interval) AS ${name}`,
    ),
  ];
  const conditions = [
    `timestamp > NOW() - INTERVAL '${Math.ceil(seconds)}' SECOND`,
    ...where.map(([field, sign, value]) => `${column(field)} ${sign} ${literal(value)}`),
  ];
  const grouping = by.length > 0 ? ` GROUP BY ${names.join(", ")} ORDER BY total DESC` : "";
  return `SELECT ${columns.join(", ")} FROM ${dataset} WHERE ${conditions.join(" AND ")}${grouping}${limit ? ` LIMIT ${limit}` : ""} FORMAT JSON`;
}

export function selectFromEngine({ api, id }: Account, dataset: string): Select {
  return async (selection, seconds) => {
    const { data } = await api.call({
      method: "post",
      path: `/accounts/${id}/analytics_engine/sql`,
      headers: { "content-type": "text/plain" },
      body: sqlOf(selection, dataset, seconds),
      isBare: true,
      result: rowsSchema,
      doing: "query Analytics Engine",
      permission: "analytics",
    });
    // Analytics Engine returns large integers as text, and nothing for a quantile of no rows.
    return data.map((row) => {
      const number = (name: string): number => Number(row[name]) || 0;
      const names = selection.by.map((_, index) => String(row[`name${index}`] ?? ""));
      return {
        names,
        total: number("total"),
        p50: number("p50"),
        p95: number("p95"),
        p99: number("p99"),
      };
    });
  };
}
