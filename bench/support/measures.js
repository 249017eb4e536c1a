import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { aligned } from "../../src/base/wording.ts";

/** Gives the run a scratch folder, and says what it runs on. */
export function begin() {
  process.env.TEST_SCRATCH = mkdtempSync(join(tmpdir(), "jekyll-edge-bench-"));
  process.on("exit", () => rmSync(process.env.TEST_SCRATCH, { recursive: true, force: true }));
  console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`);
}

export function printTable(title, rows) {
  console.log(`\n${title}\n${aligned(rows.map((row) => row.map(String)))}`);
}

export const mean = (values) => values.reduce((total, value) => total + value, 0) / values.length;
export const percentile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];

export const percentileOf = (runs, key, share) =>
  percentile(
    runs.map((run) => run[key]),
    share,
  );

/** The same numbers in every run. */
export const seededNumbers = (count, seed) =>
  fc.sample(fc.noBias(fc.nat()), { seed, numRuns: count });

export function sample(items, count, seed) {
  const order = seededNumbers(items.length, seed);
  return [...items.keys()]
    .sort((a, b) => order[a] - order[b])
    .slice(0, count)
    .map((index) => items[index]);
}

/** One slip in the longest word, anywhere in it: a letter dropped, doubled, changed or swapped. */
export function misspell(text, random) {
  const [word] = (text.match(/\b[A-Za-z]{5,}\b/g) ?? []).toSorted((a, b) => b.length - a.length);
  if (!word) {
    return undefined;
  }
  const at = (random >>> 2) % (word.length - 1);
  const [here, next] = [word[at], word[at + 1]];
  const slips = [next, here + here + next, (here === "e" ? "a" : "e") + next, next + here];
  const typed = word.slice(0, at) + slips[random % slips.length] + word.slice(at + 2);
  return typed === word ? undefined : text.replace(word, typed);
}

export async function inTurn(items, work) {
  const results = [];
  for (const item of items) {
    results.push(await work(item));
  }
  return results;
}

/** The gain is the grade, as in trec_eval. */
export function ndcg(ranked, grades) {
  const gain = (list) =>
    list.slice(0, 10).reduce((total, grade, rank) => total + grade / Math.log2(rank + 2), 0);
  return (
    gain(ranked.map((id) => grades.get(id) ?? 0)) / gain([...grades.values()].sort((a, b) => b - a))
  );
}

export const medianRun = (runs) => runs.toSorted((a, b) => a.seconds - b.seconds)[runs.length >> 1];
