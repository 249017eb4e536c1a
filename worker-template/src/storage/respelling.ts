import { respell, type Respelt } from "../../../src/shared/loose-urls.ts";
import { isRedirecting } from "../../../src/shared/netlify-rules.ts";
import { findRedirect, type Place } from "../../../src/shared/rules.ts";
import { encodePath } from "../../../src/shared/urls.ts";
import type { StoredRelease } from "./release.ts";

/** On a site from Netlify: the file that a path means, but for its case or its last slash. */
export async function findRespelt(
  release: StoredRelease,
  path: string,
): Promise<Respelt | undefined> {
  const { dialect, capitalized } = await release.rules();
  if (dialect === undefined) {
    return undefined;
  }
  const lower = path.toLowerCase();
  const [files, near] = await Promise.all([release.filesNear(lower), release.redirectsNear(lower)]);
  return respell(path, (file) => files.has(file), {
    dialect,
    capitalized: capitalized ?? near?.capitalized,
  });
}

/** Whether a rule sends a request for `path` on to the one that was asked for, so that redirecting to it would loop. */
export async function leadsBack(
  release: StoredRelease,
  path: string,
  asked: Place,
): Promise<boolean> {
  const [rules, near] = await Promise.all([release.rules(), release.redirectsNear(path)]);
  const found = findRedirect(rules, { ...asked, path }, near?.rules);
  return (
    found !== undefined &&
    isRedirecting(found) &&
    found.location === encodePath(asked.mount + asked.path)
  );
}
