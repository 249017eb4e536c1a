import { Failure } from "../../base/errors.ts";
import type { Connection } from "../../deploy/context/connection.ts";
import { ROOT_COPY_KEY, ROOT_KEY } from "../../shared/format/blob.ts";
import { emptyRoot, parseRoot, type Root, writesIn } from "../../shared/format/root.ts";
import { FORMAT, FormatError, NewerFormat } from "../../shared/format/stored.ts";
import { readText, replaceWhile, updateCopy } from "../../store/root-copy.ts";
import { LostRoot, readRoot } from "../../store/root-store.ts";

/**
 * How the root was repaired: `restored` from its copy; from an `outdated` copy that lacks its last change; or made
 * `new` and empty. The last two leave the site private.
 */
export type RootRepair = "restored" | "outdated" | "new";

/** Restores a root that is damaged or gone. If the root is intact, it brings the copy up to date. */
export async function restoreRoot({ host, names }: Connection): Promise<RootRepair | undefined> {
  const { bucket } = host;
  const { text: damaged } = await readText(bucket, ROOT_KEY);
  try {
    await updateCopy(bucket, (await readRoot(bucket)).root);
    return undefined;
  } catch (error) {
    if (!(error instanceof LostRoot)) {
      throw error;
    }
  }
  const copy = parseCopy((await readText(bucket, ROOT_COPY_KEY)).text);
  const [last] = writesIn(damaged);
  const isCurrent = copy && (last === undefined || copy.writes.includes(last));
  // Which packs the lost releases used is unknown, so `gc` spares them all until its grace has passed.
  const root = isCurrent
    ? copy
    : madePrivate({ ...(copy ?? emptyRoot(names.site)), forgottenAt: Date.now() });
  const text = JSON.stringify(root);
  await replaceWhile(bucket, { key: ROOT_KEY, text }, (stored) => stored === damaged);
  await updateCopy(bucket, (await readRoot(bucket)).root, (write) => write === root.writes[0]);
  if (!copy) {
    return "new";
  }
  return isCurrent ? "restored" : "outdated";
}

function parseCopy(text: string | undefined): Root | undefined {
  try {
    return parseRoot(text ?? "");
  } catch (error) {
    if (error instanceof NewerFormat) {
      throw new Failure(`Cannot use ${ROOT_COPY_KEY}, so nothing was changed. ${error.message}`);
    }
    if (error instanceof FormatError) {
      return undefined;
    }
    throw error;
  }
}

/**
 * Makes the site private, since who may read is no longer known: only the Worker's password admits anyone. The format
 * is raised so that a Worker which predates privacy serves nothing.
 */
function madePrivate(root: Root): Root {
  return {
    ...root,
    format: FORMAT,
    privacy: { mode: "all", previews: {}, session: { allow: [] } },
  };
}
