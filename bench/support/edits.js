import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

let edits = 0;

function pagesIn(site) {
  return readdirSync(site, { recursive: true })
    .filter((path) => path.endsWith(".html"))
    .sort()
    .map((path) => join(site, path));
}

function rewrite(file, change) {
  writeFileSync(file, change(readFileSync(file, "latin1")), "latin1");
}

/** Adds a paragraph to the middle page, or to one that many after it. */
export function editPage(site, after = 0) {
  const pages = pagesIn(site);
  rewrite(pages[((pages.length >> 1) + after) % pages.length], (html) =>
    html.replace(/<\/h[12]>/, `$&<p>An edit, number ${++edits}.</p>`),
  );
}

/** As a generator does that prints the time of the build. */
export function stampPages(site) {
  const stamp = `<!-- Built at ${new Date().toISOString()} -->`;
  for (const file of pagesIn(site)) {
    rewrite(file, (html) => html.replace(/<!-- Built at \S+ -->$/, "") + stamp);
  }
}

/** Makes every page differ from its copies, in bytes and in text. */
export function markPages(site, mark) {
  for (const file of pagesIn(site)) {
    rewrite(file, (html) => html.replace(/<\/main>|$/, `<p>${mark}</p>$&`));
  }
}
