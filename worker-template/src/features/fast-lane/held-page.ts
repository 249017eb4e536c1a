import { splitFrontMatter } from "../../../../src/shared/fast-lane/markdown/front-matter.ts";
import { unlessUnknown } from "../../../../src/shared/fast-lane/markdown/unknown.ts";
import { dateOf, matterOf } from "../../../../src/shared/fast-lane/posts/read.ts";
import type { SourcePage, Sources } from "../../../../src/shared/format/fast-lane.ts";
import { hash32 } from "../../../../src/shared/format/hash.ts";

/** Whether a page's front matter has changed so that Jekyll will not publish it at the next build. */
export function isNowHeld(text: string, source: SourcePage, { publishes }: Sources): boolean {
  const head = splitFrontMatter(text)?.head ?? "";
  if (!publishes || hash32(head) === source.frontMatter) {
    return false;
  }
  const { published = true, date } = unlessUnknown(() => matterOf(head)) ?? {};
  const time = source.isDated && unlessUnknown(() => dateOf(date, "", publishes.zone).time);
  return (
    (!publishes.unpublished && (published === false || published === null)) ||
    (!publishes.future && (time ?? 0) > Date.now())
  );
}
