import { IS_PAGE, IS_PERSON } from "../../hosts/analytics-queries.ts";
import type { Row, Select } from "../../shared/selection.ts";
import { decodePath, resolvePath } from "../../shared/urls.ts";
import type { Count } from "./weigh.ts";

export const WINDOW_DAYS = 28;
const MAX_ROWS = 50_000;

interface Place {
  mount: string;
  isVersion: boolean;
  has: (file: string) => boolean;
}

/**
 * The file that a recorded URL means. A version also counts the URLs of other versions and aliases, so
 * that a new one does not start from zero.
 */
function fileAt(url: string, { mount, isVersion, has }: Place): string | undefined {
  const path = decodePath(url) ?? "";
  const base = isVersion ? mount.replace(/[^/]+\/$/, "") : mount;
  const within = path.slice(base.length).replace(isVersion ? /^[^/]*\/?/ : /^/, "");
  const meaning = path.startsWith(base) ? resolvePath(within, has) : undefined;
  return meaning?.kind === "file" ? meaning.path : undefined;
}

/** How often people read each of the site's pages, and chose each for a query. */
export async function readCounts(
  select: Select,
  place: Place,
): Promise<{ reads: Count[]; choices: Count[] }> {
  const where = [...IS_PAGE, IS_PERSON];
  const seconds = WINDOW_DAYS * 86_400;
  const countsIn = (rows: Row[]): Count[] =>
    rows.flatMap(({ names: [url = "", crowd, query = ""], total }) => {
      const path = fileAt(url, place);
      return path === undefined ? [] : { path, query, crowd: Number(crowd), total };
    });
  const [reads, choices] = await Promise.all([
    select({ by: ["path", "crowd"], where, limit: MAX_ROWS }, seconds),
    select(
      { by: ["path", "crowd", "query"], where: [...where, ["query", "!=", ""]], limit: MAX_ROWS },
      seconds,
    ),
  ]);
  return { reads: countsIn(reads), choices: countsIn(choices) };
}
