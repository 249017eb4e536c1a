import type { Suggestion } from "../../../../src/shared/search/suggestions.ts";
import { pageUrl } from "../../../../src/shared/urls.ts";
import { mayAppear } from "../../../../src/shared/visibility.ts";
import { pagesSpeltLike } from "../../storage/page-list.ts";
import type { StoredRelease } from "../../storage/release.ts";
import { currentRoot } from "../../storage/root.ts";
import { previewOf, View } from "../../storage/view.ts";
import type { Visit } from "../../visit.ts";

/** Each takes two reads. */
const MAX_ASKED = 20;
const AT_ONCE = 4;

/** The page at this path in the newest other version that has one, if any does. */
export async function inOtherVersion(
  visit: Visit,
  { version: own }: StoredRelease,
  path: string,
): Promise<Suggestion[]> {
  const view = View.of(await currentRoot(visit), previewOf(visit));
  const others = (view?.versions ?? [])
    .filter(({ version, hidden }) => version !== own && !hidden)
    .slice(0, MAX_ASKED);
  for (let start = 0; view && start < others.length; start += AT_ONCE) {
    const found = await Promise.all(
      others.slice(start, start + AT_ONCE).map(async (mount) =>
        (await pagesSpeltLike(view.open(visit, mount), path))
          .filter(([, page]) => mayAppear(page, "search"))
          .map(([file, { title }]) => ({
            url: pageUrl(view.publicPathOf(mount), file),
            title: title || file,
            version: mount.title ?? mount.version,
          })),
      ),
    );
    const [newest] = found.flat();
    if (newest) {
      return [newest];
    }
  }
  return [];
}
