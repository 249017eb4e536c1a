import { readFileSync } from "node:fs";
import { join } from "node:path";
import { jekyllBuild, writeSite } from "./sites.js";

/** What real Jekyll makes of each text, as the body of a page with no layout. */
export async function renderedByJekyll(bodies) {
  const site = await jekyllBuild(
    writeSite(
      Object.fromEntries(bodies.map((body, index) => [`${index}.md`, `---\n---\n${body}`])),
    ),
  );
  return bodies.map((_, index) => readFileSync(join(site, `${index}.html`), "utf8"));
}
