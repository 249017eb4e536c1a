/** A request with this header is answered from an overlay whose serial is at least the header's value. */
export const AFTER_HEADER = "x-edge-after";
/** The comment that says which text a page was served with. Its hash follows. */
export const PAGE_COMMENT = "edge-page ";

/** A provisional page has no hash of its text, so this and its source's hash stand for one. */
export const SOURCE_PREFIX = "source-";

/** The JSON of `_edge/live?page=&served=`. */
export interface PageState {
  /** The hash of the page's text as it is now; null if the page is gone. */
  text: string | null;
  /** `served` names a provisional page, and this one was built from the same source. */
  isSameSource?: boolean;
}

/** What the hub tells browsers. */
export interface News {
  serial: number;
  /** A release went live, so anything may have changed. */
  isRelease?: boolean;
  /** `urlStem`s of decoded paths. */
  pages: string[];
  fragments: string[];
}

/** The comments around a fragment that the browser script fills or may refresh. The first is followed by its URL. */
export const SLOT = { empty: "edge-fragment ", filled: "edge-filled ", end: "/edge-fragment" };
