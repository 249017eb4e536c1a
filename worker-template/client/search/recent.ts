import { recall, remember } from "../storage.ts";

const KEPT = 5;

/** The queries that led to a page, the latest first. Sites that share a host each have their own. */
export class RecentSearches {
  readonly #key: string;

  constructor(edge: URL) {
    this.#key = `edge-search-recent ${edge.pathname}`;
  }

  get all(): string[] {
    const stored = recall(this.#key);
    return Array.isArray(stored) ? stored.filter((query) => typeof query === "string") : [];
  }

  add(query: string): void {
    remember(this.#key, [query, ...this.all.filter((other) => other !== query)].slice(0, KEPT));
  }

  clear(): void {
    remember(this.#key, undefined);
  }
}
