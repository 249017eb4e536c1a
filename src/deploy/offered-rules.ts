// Every line that a report offers for `_redirects` is made here.
import type { Root } from "../shared/format/root.ts";
import { baseOf, defaultVersion, findMount, findVersion } from "../shared/mounts.ts";
import { isPattern } from "../shared/patterns.ts";
import { decodePath, encodePath } from "../shared/urls.ts";
import { productionVersions } from "./versions/changes.ts";

/** Both sides must fit in a line that the parser takes. */
const MAX_PATH_LENGTH = 900;

/**
 * The paths are decoded, and count from the site that is to have the rule. It is a comment if it is only a guess, or if
 * `from` would be read as a pattern: a reader may have chosen that.
 */
export function ruleLine(from: string, to: string, isLikely = true): string {
  const sides = [from, to].map((path) =>
    encodePath(path).replace(
      /[^\w/.~%-]/g,
      (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`,
    ),
  );
  const works =
    isLikely &&
    from !== to &&
    !isPattern(from) &&
    sides.every((side) => side.length <= MAX_PATH_LENGTH && !side.startsWith("//"));
  return `${works ? "" : "# "}${sides.join(" ")} 301`;
}

export interface Owner {
  /** The path of the mount that answers for a URL. */
  mount: string;
  /** The URL as a rule names it. Absent if it lies outside the site, where no rule applies. */
  path?: string;
}

/**
 * `url` is a decoded path from the host's root. A rule names a version other than the default, so that it works in the
 * `_redirects` of either.
 */
export function ownerOf(root: Root | undefined, url: string): Owner {
  const versions = productionVersions(root);
  const current = defaultVersion(versions, root?.defaultVersion);
  for (const base of new Set(versions.map(baseOf))) {
    const [name = ""] = url.startsWith(base) ? url.slice(base.length).split("/") : [];
    const mount = findVersion(versions, name);
    if (mount && baseOf(mount) === base) {
      const within = url.slice(base.length + name.length) || "/";
      const path = mount === current ? within : `/${mount.version}${within}`;
      return { mount: mount.releases[0].path, path };
    }
  }
  const [mount] = [findMount(root, {}), current].filter(
    (other) => other && url.startsWith(baseOf(other)),
  );
  return mount
    ? { mount: mount.releases[0].path, path: url.slice(baseOf(mount).length - 1) }
    : { mount: (findMount(root, {}) ?? current)?.releases[0].path ?? "/" };
}

/** As `ruleLine`, for encoded paths from the host's root, as readers ask for them. */
export function ruleLineForUrls(
  root: Root | undefined,
  from: string,
  to: string | undefined,
  isLikely: boolean,
): string {
  const asked = decodePath(from)?.replace(/\/{2,}/g, "/");
  const source = asked === undefined ? undefined : ownerOf(root, asked).path;
  const target = to === undefined ? undefined : ownerOf(root, decodePath(to) ?? to).path;
  const isWhole = source !== undefined && target !== undefined;
  return ruleLine(source ?? asked ?? from, target ?? "/NEW-PATH", isLikely && isWhole);
}
