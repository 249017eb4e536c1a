// The edits that an author makes to a Jekyll source, on whatever site is given.
import { readFileSync, writeFileSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import glob from "fast-glob";

const TITLE = /^title:.*$/m;
/** A copy of a page must not take its place. */
const PLACING = /^(?:permalink|date|slug|redirect_from):.*\n(?:[ -].*\n)*/gm;

export class SourceEdits {
  #count = 0;

  constructor(source) {
    const ignore = [
      "**/node_modules/**",
      "vendor/**",
      "_site/**",
      "_includes/**",
      "_layouts/**",
      "_drafts/**",
    ];
    const pages = glob
      .sync("**/*.{md,markdown}", { cwd: source, ignore, absolute: true })
      .sort()
      .filter((file) => /^---\n(?:.*\n)*?title:/.test(readFileSync(file, "utf8")));
    this.page = pages[pages.length >> 1];
    this.post = pages.findLast((file) => file.includes("/_posts/"));
  }

  /** Gives the word that it adds. */
  typo() {
    const word = `mended${++this.#count}`;
    writeFileSync(this.page, `${readFileSync(this.page, "utf8")}\n\nIt is ${word}.\n`);
    return word;
  }

  title() {
    writeFileSync(this.page, this.#retitled(this.page));
  }

  /** The newest of the site's; or, where it has no posts, a page. */
  newPost() {
    const model = this.post ?? this.page;
    const text = this.#retitled(model).replace(/^[^]*?\n---/, (head) => head.replace(PLACING, ""));
    const day = new Date(Date.now() - (100 - this.#count) * 86_400_000).toISOString().slice(0, 10);
    writeFileSync(
      join(dirname(model), `${day}-news-${this.#count}${extname(model)}`),
      `${text}\n\nNews ${day}.\n`,
    );
  }

  #retitled(file) {
    return readFileSync(file, "utf8").replace(TITLE, `title: Another title ${++this.#count}`);
  }
}
