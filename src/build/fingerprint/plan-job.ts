import { resolve } from "node:path";
import type { Context, Outcome } from "../../deploy/context/context.ts";
import { fetchLfsFiles } from "../../hosts/github/checkout.ts";
import { inputOf, type Job } from "../../options/job.ts";
import { topOf } from "../callers.ts";
import type { Gems } from "../gems.ts";
import { npmStep, whatIsUnbuilt } from "../npm-step.ts";
import { chooseRuby } from "../ruby-version.ts";
import { decideBuild } from "./decide.ts";

interface Planned {
  job: Job;
  gems: Gems;
  origin: string | undefined;
  hasAllSubmodules: boolean;
}

/** In the job of one version, which has its files checked out: says whether to build it, and with what. */
export async function planJob(
  context: Context,
  planned: Planned,
  report: Outcome["report"],
): Promise<Outcome> {
  const { options, reporter, env } = context;
  const { job, gems } = planned;
  const top = topOf(".");
  const { beforeBuild, note } = beforeBuildOf(job, top, resolve(options.source));
  const { reason, fingerprint, skip } = await decideBuild(context, { ...planned, beforeBuild });
  const subject = options.version === undefined ? "the site" : `version ${options.version}`;
  if (skip) {
    const headline = `Skipped the build of ${subject}. ${reason}`;
    reporter.notice(headline);
    return { report: { ...report, matrix: [], changed: false, fingerprint, ...skip }, headline };
  }
  // LFS files are fetched only once a build is certain, since GitHub counts the downloads against a quota.
  const isWhole = fetchLfsFiles({ job, env, reporter });
  const { reason: ofRuby, ...ruby } = chooseRuby(
    gems,
    [options.source, top],
    inputOf(job, "ruby-version").trim(),
  );
  return {
    report: { ...report, ...ruby, beforeBuild, fingerprint: isWhole ? fingerprint : undefined },
    headline: `Building ${subject}. ${reason}`,
    notes: [ofRuby ?? [], note ?? []].flat(),
  };
}

function beforeBuildOf(
  job: Job,
  top: string,
  source: string,
): { beforeBuild: string; note?: string } {
  const given = inputOf(job, "before-build").trim();
  const found = given === "" ? npmStep(top, source) : undefined;
  const unbuilt = found && whatIsUnbuilt(source);
  return found && unbuilt
    ? {
        beforeBuild: found,
        note: `The site needs ${unbuilt}, which git does not hold, so this runs first: ${found}. To run something else, set before-build.`,
      }
    : { beforeBuild: given };
}
