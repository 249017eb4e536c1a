import picomatch from "picomatch";
import { UsageError } from "../../base/errors.ts";
import { quoted } from "../../base/wording.ts";
import { option } from "../../options/naming.ts";
import { BadValue, versionName } from "../../options/values.ts";
import { newestFirst, newestRelease } from "../../shared/versions/version-order.ts";

/** A version, and the branch or tag that it is built from. Both are "" for a site without versions. */
export interface VersionSource {
  version: string;
  ref: string;
}

function named(text: string): string {
  try {
    return versionName(text);
  } catch (error) {
    throw error instanceof BadValue
      ? new UsageError(`${quoted(text)} cannot be a version. Expected ${error.message}.`)
      : error;
  }
}

/** `listed` are `NAME` or `NAME=REF`. A branch that matches a pattern is named without the pattern's folder. */
export function sourcesOf(
  listed: readonly string[],
  patterns: readonly string[],
  branches: readonly string[],
): VersionSource[] {
  const explicit = listed.map((item) => {
    const [name = "", ref = name] = item.split(/\s*[=:]\s*/);
    return { version: named(name), ref };
  });
  const matched = branches.flatMap((ref) => {
    const pattern = patterns.find((candidate) => picomatch(candidate)(ref));
    const folder = /^[^*?[{]*\//.exec(pattern ?? "")?.[0] ?? "";
    return pattern === undefined || explicit.some((source) => source.ref === ref)
      ? []
      : [{ version: named(ref.slice(folder.length)), ref }];
  });
  const sources = [...explicit, ...matched].sort((a, b) => newestFirst(a.version, b.version));
  for (const [index, { version, ref }] of sources.entries()) {
    const twin = sources[index + 1];
    if (twin?.version === version) {
      throw new UsageError(
        `Both ${ref} and ${twin.ref} would be version ${version}. Name one of them in ${option("versions")}, as NAME=${ref}.`,
      );
    }
  }
  return sources;
}

/** The version that `latest` names, or the newest released one. */
export function latestOf(
  sources: readonly VersionSource[],
  latest: string | undefined,
): VersionSource | undefined {
  if (latest === undefined) {
    return newestRelease(sources) ?? sources[0];
  }
  const chosen = sources.find(({ version }) => version === latest);
  if (!chosen) {
    throw new UsageError(
      `${option("latest")} is "${latest}", which is none of: ${sources.map(({ version }) => version).join(", ")}. In YAML, quote a version such as "1.0".`,
    );
  }
  return chosen;
}

/**
 * The versions that a change to one ref affects: all that are built from it, unless only some versions' own
 * `_config.VERSION.yml` changed.
 */
export function affectedSources(
  sources: readonly VersionSource[],
  ref: string | undefined,
  changed: readonly string[] | undefined,
): VersionSource[] {
  const ownerOf = (file: string): VersionSource | undefined =>
    sources.find(({ version }) => `/${file}`.endsWith(`/_config.${version}.yml`));
  const isOnlyConfig = changed !== undefined && changed.length > 0 && changed.every(ownerOf);
  return sources.filter(
    (source) =>
      source.ref === ref && (!isOnlyConfig || changed.some((file) => ownerOf(file) === source)),
  );
}
