import type { SiteRequest } from "../storage/site-request.ts";

export interface ReaderRoute {
  answer(site: SiteRequest, name: string): Response | Promise<Response>;
  /** Without this, the reader's cookie chooses which version answers a request that names none. */
  isSameInAllVersions?: true;
  /** It is given every method, and not only GET and HEAD. */
  takesAnyMethod?: true;
}

/** What a feature adds under `_edge/`, behind the gate. A name that ends in a slash takes all that lies under it. */
export type FeatureRoutes = Record<string, ReaderRoute>;
