import { firstSegment } from "../../shared/urls.ts";
import { baseAbove, type OwnPaths, readingsInVersion } from "../../shared/versions/root-links.ts";
import type { Plan } from "../../store/plan.ts";

/** They may be given after the deploy whose links name them. */
const USUAL_ALIASES = ["latest", "stable"];

/**
 * For the link check of a version. The result takes a decoded path from the host's root. It gives the path to follow
 * instead; or true if another version answers for it; or false if it is meant for this version, which lacks it.
 */
export function leadOf(
  mount: string,
  files: ReadonlyMap<string, unknown>,
  own?: OwnPaths,
  { names, hasSite }: NonNullable<Plan["siblings"]> = { names: [], hasSite: false },
): (url: string) => string | boolean {
  const tops = new Set([...files.keys()].map(firstSegment));
  const isOthers = (path: string): boolean =>
    !tops.has(firstSegment(path)) && [...names, ...USUAL_ALIASES].includes(firstSegment(path));
  return (url) => {
    const within = own?.within(url);
    if (within !== undefined) {
      return mount + within;
    }
    if (url.startsWith(mount)) {
      // That is where a rule's destination lands, if it names a version.
      return isOthers(url.slice(mount.length)) || url;
    }
    const [path = ""] = readingsInVersion(url, mount);
    const isOurs = url.startsWith(baseAbove(mount)) || tops.has(firstSegment(path));
    const isSupplied = /^(?:versions\.json$|robots\.txt$|cdn-cgi\/)/.test(path);
    return own?.ignoresBase && isOurs && !hasSite && !isOthers(path) && !isSupplied ? false : url;
  };
}
