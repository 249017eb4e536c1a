import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type Posts, STENCILS_FILE, STENCILS_FOLDER } from "../shared/format/stencils.ts";
import type { ListedFile } from "./listing.ts";

/** Reads the stencils that `build` leaves with `fast-lane`: pages of posts with placeholders, which the Worker fills for a new post. */
export function readStencils(
  site: string,
): { posts: Posts<{ file: string }>; files: ListedFile[] } | undefined {
  const folder = join(site, STENCILS_FOLDER);
  if (!existsSync(join(folder, STENCILS_FILE))) {
    return undefined;
  }
  const posts = JSON.parse(readFileSync(join(folder, STENCILS_FILE), "utf8")) as Posts<{
    file: string;
  }>;
  const names = new Set(
    posts.stencils.map(({ file }) => file).filter((file) => /^\w+\.html$/.test(file)),
  );
  return { posts, files: [...names].map((path) => ({ path, location: join(folder, path) })) };
}
