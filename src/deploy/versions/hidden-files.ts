// A version or an alias takes every URL under its path, even from the site that has no version.
import { Failure } from "../../base/errors.ts";
import { counted, someOf } from "../../base/wording.ts";
import { switchOn } from "../../options/naming.ts";
import type { Root } from "../../shared/format/root.ts";
import { urlStem } from "../../shared/format/url-stem.ts";
import { baseOf, findMount } from "../../shared/mounts.ts";
import { canonicalPath } from "../../shared/urls.ts";
import { type BlobReader, unlessDamaged } from "../../store/blob-reader.ts";
import { loadRelease } from "../../store/manifest.ts";
import { productionVersions } from "./changes.ts";

/** `path` has no slash at its end. Gives the URLs of the site's files that lie at or under it. */
export function filesUnderPath(path: string, mount: string, files: Iterable<string>): string[] {
  return [...files]
    .filter((file) => `${urlStem(mount + file)}/`.startsWith(`${path}/`))
    .map((file) => mount + canonicalPath(file));
}

export interface Hiding {
  kind: "alias" | "version";
  name: string;
  /** Its base path. */
  base: string;
}

export function namesIn(root: Root | undefined): Hiding[] {
  return productionVersions(root).flatMap((mount): Hiding[] => [
    { kind: "version", name: mount.version, base: baseOf(mount) },
    ...(mount.aliases ?? []).map((name): Hiding => ({ kind: "alias", name, base: baseOf(mount) })),
  ]);
}

/**
 * Checks for files that a version or an alias would hide. An alias is refused; a version only gets a warning, since
 * that is how a site with folders of versions migrates.
 */
export function checkHiding(
  names: readonly Hiding[],
  site: { mount: string; files: readonly string[] },
  { force, warn }: { force: boolean; warn: (message: string) => void },
): void {
  for (const { kind, name, base } of names) {
    const hidden = filesUnderPath(base + name, site.mount, site.files);
    const message = `The ${kind} ${name} hides ${counted(hidden.length, "file")} of the site that has no version: ${someOf(hidden, 3)}.`;
    if (hidden.length > 0 && kind === "alias" && !force) {
      throw new Failure(
        `${message} Choose another alias, move those files, or use ${switchOn("force")}.`,
      );
    }
    if (hidden.length > 0) {
      warn(message);
    }
  }
}

/** Checks whether the version and the aliases that a command is about to add would hide files. */
export async function checkNewNames(
  reader: BlobReader,
  root: Root | undefined,
  { version, aliases = [], base }: { version: string; aliases?: string[]; base: string },
  handling: Parameters<typeof checkHiding>[2],
): Promise<void> {
  const site = findMount(root, {})?.releases[0];
  const known = namesIn(root).map(({ name }) => name);
  const names = [version, ...aliases]
    .map((name): Hiding => ({ kind: name === version ? "version" : "alias", name, base }))
    .filter(({ name }) => !known.includes(name));
  const loaded =
    site && names.length > 0 ? await loadRelease(reader, site).catch(unlessDamaged) : undefined;
  if (loaded) {
    checkHiding(names, { mount: loaded.ref.path, files: [...loaded.manifest.keys()] }, handling);
  }
}
