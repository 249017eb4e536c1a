import type { ListedPage } from "../format/fragments.ts";
import type { PageFacts } from "../format/manifest.ts";
import { pageUrl } from "./urls.ts";

export function listedPage(mount: string, path: string, facts: PageFacts | undefined): ListedPage {
  const { title = "", type, date, description, tags = [], categories = [] } = facts ?? {};
  const url = pageUrl(mount, path);
  return { url, title, type, date, description, tags, categories };
}

/** The one rule for which pages appear in lists, such as the navigation. */
export function isInLists(page: PageFacts | undefined): page is PageFacts {
  return page !== undefined && !page.hidden && !page.isStub && !page.isUnlisted;
}

/** Whether it may also be put before readers unasked, as a related, recommended or recent page. */
export function isPromoted(page: PageFacts | undefined): boolean {
  return isInLists(page) && !page.isUnpromoted;
}

/** A stub that only redirects. A page that merely has no title is named by its path. */
export function isRedirectStub(page: PageFacts | undefined): boolean {
  return page?.isStub === true && !page.title.startsWith("/");
}
