import type { ManifestNode, PageFacts } from "../../../src/shared/format/manifest.ts";
import { urlStem } from "../../../src/shared/format/url-stem.ts";
import type { StoredRelease } from "./release.ts";

/** About 800 files. Parsing more could pass a request's CPU limit. */
const MAX_LISTED_BYTES = 400 * 1024;

export type ListedFile = [path: string, page: PageFacts];

function pagesAmong(files: ManifestNode): ListedFile[] {
  return files.flatMap(([path, { page }]): ListedFile[] => (page ? [[path, page]] : []));
}

/** Every page, hidden ones too. Gives nothing for a release that is too large to read in one request. */
export async function allPages(release: StoredRelease): Promise<ListedFile[] | undefined> {
  const { manifest } = await release.release();
  if (manifest.reduce((total, { size }) => total + size, 0) > MAX_LISTED_BYTES) {
    return undefined;
  }
  const nodes = await Promise.all(manifest.map((node) => release.filesIn(node)));
  return pagesAmong(nodes.flatMap((files) => [...files])).filter(
    ([path]) => release.provisional?.outdated.get(path) !== "gone",
  );
}

/** The pages whose path differs from this one at most in its ending, as `a.html` does from `a/`. */
export async function pagesSpeltLike(release: StoredRelease, path: string): Promise<ListedFile[]> {
  const stem = urlStem(`/${path}`);
  return pagesAmong(
    [...(await release.filesNear(path))].filter(([file]) => urlStem(`/${file}`) === stem),
  );
}
