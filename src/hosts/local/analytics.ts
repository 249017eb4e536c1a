// What stands for Analytics Engine in the embedded edge: a line of JSON for each point, in the state folder.
import { appendFileSync, existsSync, mkdirSync, readFileSync, renameSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { groupBy } from "../../base/batches.ts";
import { memoized } from "../../base/memoized.ts";
import { NUMBER_FIELDS, type Point, TEXT_FIELDS } from "../../shared/format/analytics.ts";
import { type Condition, QUANTILES, type Row, type Select } from "../../shared/selection.ts";

/** At this size the file is rotated, replacing the one older file that is kept. */
const MAX_FILE_BYTES = 32 * 1024 * 1024;

/** `at` is in seconds since 1970. */
type Kept = Point & { at: number };

/** What Analytics Engine gives for a field that a point was written without. */
const BLANK = Object.fromEntries<string | number>([
  ...TEXT_FIELDS.map((field) => [field, ""] as const),
  ...NUMBER_FIELDS.map((field) => [field, 0] as const),
]);

const filesIn = (state: string): [string, string] => [
  join(state, "storage", "points-older.jsonl"),
  join(state, "storage", "points.jsonl"),
];

export function keepPoint(state: string, point: Point): void {
  const [older, file] = filesIn(state);
  mkdirSync(dirname(file), { recursive: true });
  appendFileSync(file, `${JSON.stringify({ ...point, at: Date.now() / 1000 } satisfies Kept)}\n`);
  if (statSync(file).size > MAX_FILE_BYTES) {
    renameSync(file, older);
  }
}

function holds(point: Point, [field, sign, value]: Condition): boolean {
  return { "=": point[field] === value, "!=": point[field] !== value, ">=": point[field] >= value }[
    sign
  ];
}

export function selectFromState(state: string): Select {
  // The last line may be half written.
  const read = memoized(() =>
    filesIn(state)
      .flatMap((file) =>
        existsSync(file) ? readFileSync(file, "utf8").split("\n").slice(0, -1) : [],
      )
      .map((line) => ({ ...BLANK, ...(JSON.parse(line) as Kept) })),
  );
  return ({ by, where, limit }, seconds) => {
    const since = Date.now() / 1000 - seconds;
    const namesOf = (point: Kept): string[] =>
      by.map((key) =>
        String(typeof key === "number" ? Math.floor(point.at / key) * key : point[key]),
      );
    const points = read().filter(
      (point) => point.at > since && where.every((condition) => holds(point, condition)),
    );
    const rows = [...groupBy(points, (point) => JSON.stringify(namesOf(point)))].map(
      ([key, members]): Row => {
        const times = members.map(({ milliseconds }) => milliseconds).sort((a, b) => a - b);
        const at = (share: number): number => times[Math.ceil(times.length * share) - 1] ?? 0;
        return {
          names: JSON.parse(key) as string[],
          total: members.length,
          p50: at(QUANTILES.p50),
          p95: at(QUANTILES.p95),
          p99: at(QUANTILES.p99),
        };
      },
    );
    return Promise.resolve(rows.sort((a, b) => b.total - a.total).slice(0, limit));
  };
}
