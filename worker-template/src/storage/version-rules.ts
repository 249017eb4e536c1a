// A version's rules count their paths from the version. But a rule may name versions and aliases, as it would at the
// root: `/4.21/* /latest/:splat`. Aliases move without a deploy, so that is settled here.
import { isRedirecting } from "../../../src/shared/netlify-rules.ts";
import {
  type FoundRedirect,
  findRedirect,
  findRedirectOfSpelling,
} from "../../../src/shared/rules.ts";
import { decodePath, encodePath, resolvePath } from "../../../src/shared/urls.ts";
import type { Rules } from "../../../src/shared/format/rules.ts";
import { meetsConditions } from "./conditions.ts";
import type { LiveRelease, StoredRelease } from "./release.ts";

export interface VersionRule extends FoundRedirect {
  /** Its destination names a version or an alias. */
  isNamed?: true;
}

/** A release, and the path from which its rules' destinations count. */
type Source = [release: StoredRelease, servedAt: string];

async function hasFile(release: StoredRelease, encoded: string): Promise<boolean> {
  const path = decodePath(encoded.replace(/[?#].*/s, "")) ?? "";
  const files = await release.filesNear(path);
  return resolvePath(path, (file) => files.has(file)).kind !== "missing";
}

/** Takes the mount off a destination that starts with a version's name, unless the site has a file there. */
async function placed(
  live: LiveRelease,
  [release, servedAt]: Source,
  found: FoundRedirect,
): Promise<VersionRule> {
  const mount = encodePath(servedAt);
  const rest = found.location.startsWith(mount) ? found.location.slice(mount.length) : "";
  const [start = "", name = ""] = /^([^/?#]*)\/?/.exec(rest) ?? [];
  const path = live.pathsByName.get(decodePath(name) ?? "");
  if (path === undefined || (await hasFile(release, rest))) {
    return found;
  }
  const isRewrite = !isRedirecting(found) && live.names.includes(name);
  const location = encodePath(isRewrite ? servedAt : path) + rest.slice(start.length);
  return { ...found, location, isNamed: true };
}

/** The first rule that spells out this name before the path. A pattern such as `/*` or `/:language/` does not. */
export async function ruleNaming(
  live: LiveRelease,
  { name, path, isMissing }: { name: string; path: string; isMissing: boolean },
  source: Source = [live, live.servedAt],
): Promise<VersionRule | undefined> {
  const [release, mount] = source;
  if (!(await release.release()).rules) {
    return undefined;
  }
  const meets = meetsConditions.bind(undefined, live.visit);
  const place = { mount, path: `${name}/${path}`, hasFile: !isMissing, meets };
  const [all, near] = await Promise.all([release.rules(), release.redirectsNear(place.path)]);
  const redirects = all.redirects.flatMap((rule, order) =>
    `${rule.from}/`.startsWith(`/${name}/`) ? { order, ...rule } : [],
  );
  const rules = { ...all, redirects };
  const found =
    findRedirect(rules, place, near?.rules) ??
    (isMissing ? findRedirectOfSpelling(rules, place, near?.rules) : undefined);
  return found && placed(live, source, found);
}

/** The rule that answers for a path in a version. `plain` is the one that matches the path alone. */
export async function ruleInVersion(
  live: LiveRelease,
  { path, isMissing }: { path: string; isMissing: boolean },
  plain: FoundRedirect | undefined,
): Promise<VersionRule | undefined> {
  if (live.version === undefined) {
    return plain;
  }
  const selves = live.names.map((name) => encodePath(`${live.pathsByName.get(name) ?? ""}${path}`));
  const leadsOn = ({ location, status }: VersionRule): boolean =>
    !isRedirecting({ status }) || !selves.includes(location.replace(/[?#].*/s, ""));
  const naming = async (name: string, source: Source): Promise<VersionRule[]> => {
    const found = await ruleNaming(live, { name, path, isMissing }, source);
    if (!found || found.isNamed || !found.location.startsWith("/")) {
      return found ? [found] : [];
    }
    // `/dev/a /b` may be about a folder that had the version's name, so it hides no file and must lead to one.
    const rest = found.location.slice(encodePath(source[1]).length);
    return isMissing && (await hasFile(source[0], rest)) ? [found] : [];
  };
  const allIn = async (source: Source): Promise<VersionRule[]> =>
    (await Promise.all(live.names.map((name) => naming(name, source)))).flat();
  const own: Source = [live, live.servedAt];
  const [first] = [...(plain ? [await placed(live, own, plain)] : []), ...(await allIn(own))]
    .filter(leadsOn)
    .sort((a, b) => (a.rule.order ?? 0) - (b.rule.order ?? 0));
  if (first !== undefined || !isMissing || !live.current || live.canonicalAt === undefined) {
    return first;
  }
  // An old version's branch is seldom deployed, so the default's rules may mend what it lacks.
  const mending = await allIn([live.current, live.canonicalAt]);
  return mending.find((found) => isRedirecting(found) && leadsOn(found));
}

/** With each header rule for the alias that the request came by, counted from the version. */
export function withAliasHeaders(rules: Rules, { servedAt, ref }: LiveRelease): Rules {
  const [alias = ""] = servedAt === ref.path ? [] : (/\/[^/]+\/$/.exec(servedAt) ?? []);
  return alias === ""
    ? rules
    : {
        ...rules,
        headers: rules.headers.map((rule) =>
          rule.path.startsWith(alias) ? { ...rule, path: rule.path.slice(alias.length - 1) } : rule,
        ),
      };
}
