import type { SearchAnswer } from "../../../src/shared/search/search-answer.ts";

export interface Question {
  q: string;
  type: string;
  kind: string;
  version: string;
  page: number;
}

const TIMEOUT_MS = 10_000;

/** Queries `_edge/search`, one request at a time. It caches no answer, since a deploy may remove its pages. */
export class SearchClient {
  readonly #edge: URL;
  readonly #languages: { lang?: string; prefer?: string };
  #pending?: AbortController;

  constructor(edge: URL, languages: { lang?: string; prefer?: string }) {
    this.#edge = edge;
    this.#languages = languages;
  }

  cancel(): void {
    this.#pending?.abort();
  }

  /** Returns undefined if a later query has superseded this one. Throws if no answer comes in time. */
  async ask({ page, ...question }: Question): Promise<SearchAnswer | undefined> {
    this.cancel();
    const pending = new AbortController();
    const { signal } = pending;
    this.#pending = pending;
    const parameters = Object.entries({
      ...question,
      lang: this.#languages.lang ?? "",
      prefer: this.#languages.prefer ?? "",
      page: page > 1 ? String(page) : "",
    });
    const url = new URL(
      `search?${new URLSearchParams(parameters.filter(([, value]) => value)).toString()}`,
      this.#edge,
    ).href;
    const late = new Error("Search did not answer in time.");
    const timer = setTimeout(() => {
      pending.abort(late);
    }, TIMEOUT_MS);
    try {
      const answer = await this.#fetch(url, signal);
      return signal.aborted ? undefined : answer;
    } catch (error) {
      if (signal.aborted && signal.reason !== late) {
        return undefined;
      }
      throw error;
    } finally {
      clearTimeout(timer);
    }
  }

  async #fetch(url: string, signal: AbortSignal): Promise<SearchAnswer> {
    const response = await fetch(url, { signal });
    if (!response.ok) {
      throw new Error(`Search answered ${response.status}.`);
    }
    return (await response.json()) as SearchAnswer;
  }
}
