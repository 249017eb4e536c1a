import { KEY_PARAMETER } from "../../shared/format/privacy.ts";
import { CHANGES_PARAMETER } from "../../shared/previews/review.ts";

/** What a link to a preview carries: its key if it is private, and whether to open the view that marks changes. */
export interface LinkOptions {
  key?: string;
  marksChanges?: boolean;
}

export function linkTo<Url extends string | null>(
  url: Url,
  { key, marksChanges }: LinkOptions,
): Url | string {
  const query = [
    key !== undefined && `${KEY_PARAMETER}=${key}`,
    marksChanges && `${CHANGES_PARAMETER}=1`,
  ]
    .filter(Boolean)
    .join("&");
  return url === null || query === "" ? url : `${url}?${query}`;
}
