import type { ListedPage } from "../format/fragments.ts";
import type { PageFacts } from "../format/manifest.ts";
import { pageUrl } from "./urls.ts";

export function listedPage(mount: string, path: string, facts: PageFacts | undefined): ListedPage {
  const { title = "", type, date, description, tags = [], categories = [] } = facts ?? {};
  const url = pageUrl(mount, path);
  return { url, title, type, date, description, tags, categories };
}
