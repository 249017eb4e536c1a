import { Failure } from "../../base/errors.ts";
import { someOf } from "../../base/wording.ts";
import { requireVersion } from "../../deploy/versions/changes.ts";
import { option } from "../../options/naming.ts";
import type { Mount, Root } from "../../shared/format/root.ts";
import { defaultVersion, findVersion, type Target, versionsIn } from "../../shared/mounts.ts";
import { rollbackTarget } from "../../store/history.ts";

/** The mount to export, with the chosen release as its only one. With no `version`, it is what readers get by default. */
export function chooseMount(
  root: Root,
  { version, preview, to }: Target & { to: string | undefined },
): Mount {
  const mounts = root.mounts.filter((mount) => mount.preview === preview);
  const versions = versionsIn(mounts);
  const named = (name: string): Mount | undefined =>
    findVersion(versions, name) ?? findVersion(versions, requireVersion(root, name).version);
  const mount =
    version === undefined
      ? (mounts.find(({ releases }) => releases.some(({ id }) => id === to)) ??
        mounts.find((other) => other.version === undefined) ??
        defaultVersion(versions, root.defaultVersion))
      : mounts.length > 0 && named(version);
  if (!mount) {
    throw new Failure(whyNone(root, { version, preview }));
  }
  const release = to === undefined ? mount.releases[0] : rollbackTarget(mount, to);
  return { ...mount, releases: [release] };
}

function whyNone(root: Root, { version, preview }: Target): string {
  if (preview === undefined) {
    return "Nothing is live to export. Deploy first.";
  }
  const previews = [...new Set(root.mounts.flatMap((mount) => mount.preview ?? []))];
  return previews.includes(preview)
    ? `The preview "${preview}" has no version "${version ?? ""}" of its own. Leave ${option("version")} unset.`
    : `There is no preview "${preview}". Set ${option("preview")} to ${previews.length > 0 ? `one of ${someOf(previews)}, or to ` : ""}false for production.`;
}
