import type { Point } from "./format/analytics.ts";

/** Analytics Engine's SQL has no parameters and documents no escapes, so a text value may hold no quote or backslash. */
export type Condition = [field: keyof Point, sign: "=" | "!=" | ">=", value: string | number];

/** A count of the recorded requests, in groups. The largest groups come first. */
export interface Selection {
  /** The fields to group by. A number groups by intervals of that many seconds. */
  by: (keyof Point | number)[];
  where: Condition[];
  limit?: number;
  /** Also give the quantiles of `milliseconds`. */
  isTimed?: boolean;
}

export interface Row {
  /** The group's value for each field of `by`. An interval is named by its start, in seconds since 1970. */
  names: string[];
  total: number;
  p50: number;
  p95: number;
  p99: number;
}

export const QUANTILES = { p50: 0.5, p95: 0.95, p99: 0.99 };

/** Runs a selection over the last so many seconds. */
export type Select = (selection: Selection, seconds: number) => Promise<Row[]>;
