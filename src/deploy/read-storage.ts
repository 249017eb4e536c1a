import { findRoot, type RootState } from "../store/root-store.ts";
import { type Survey, surveyStore } from "../store/survey.ts";
import type { Connection } from "./context/connection.ts";

/** The bucket as a deploy first finds it. */
export interface StoredSite extends RootState {
  hasBucket: boolean;
  /** It was asked for beside the root, and nothing waits for it until it is needed. */
  survey: Promise<Survey>;
}

export async function readStorage({ host }: Connection): Promise<StoredSite> {
  const survey = surveyStore(host.bucket);
  return { ...(await findRoot(host.bucket, survey)), survey };
}
