import { Failure } from "../base/errors.ts";
import { FIRST_DEPLOY_KEY, ROOT_COPY_KEY, ROOT_KEY } from "../shared/format/blob.ts";
import { forgetFailedReads } from "../store/failed-reads.ts";
import { updateCopy } from "../store/root-copy.ts";
import type { Connection } from "./context/connection.ts";
import { OWN_MARK } from "./first-deploy.ts";
import type { Published } from "./publication.ts";
import type { StoredSite } from "./read-storage.ts";

/**
 * Deletes the records that a deploy has made obsolete, and what a killed run left. If there are none, it makes no
 * request.
 */
export async function tidyStore(
  { host, reader, reporter }: Connection,
  { stored, published }: { stored: StoredSite; published: Published },
  dryRun: boolean,
): Promise<void> {
  const { root, uploaded, skipped, mending } = published;
  if (dryRun || skipped) {
    return;
  }
  const { objects, failed } = await stored.survey;
  const copy = objects.get(ROOT_COPY_KEY);
  const isCopyOff = copy !== undefined && copy !== (objects.get(ROOT_KEY) ?? copy);
  const isSound = (pack: string): boolean =>
    mending?.checked.has(pack) === true && !mending.lost.has(pack);
  const marks = [...objects.keys(), ...(stored.root ? [] : [OWN_MARK])].filter((key) =>
    key.startsWith(FIRST_DEPLOY_KEY),
  );
  try {
    await Promise.all([
      marks.length > 0 && host.bucket.delete(marks),
      failed.size > 0 && forgetFailedReads(reader, root, isSound),
      isCopyOff && uploaded.objects === 0 && updateCopy(host.bucket, root),
    ]);
  } catch (error) {
    if (!(error instanceof Failure)) {
      throw error;
    }
    reporter.info(`The next deploy will tidy the bucket. ${error.message}`);
  }
}
