import { digestOf } from "../../base/digest.ts";
import { Failure } from "../../base/errors.ts";
import type { Context } from "../../deploy/context/context.ts";
import type { Job } from "../../options/job.ts";
import type { OptionName } from "../../options/table.ts";
import { compareText } from "../../shared/text.ts";
import { joinDigests } from "../../store/fingerprint.ts";
import type { Gems } from "../gems.ts";
import { describeRepository } from "../repository.ts";
import { readSources } from "./sources.ts";

const DIGEST_LENGTH = 16;

/**
 * The inputs that leave a version's release as it is. The first three choose which versions there are. The others
 * are set for one run, whose release must match the next push.
 */
const IGNORED: readonly string[] = [
  "versions",
  "branches",
  "latest",
  "force",
  "full",
] satisfies OptionName[];

/** What `plan` has found out, and hands to the build. */
export interface PlannedBuild {
  job: Job;
  gems: Gems;
  beforeBuild: string;
  hasAllSubmodules: boolean;
  origin: string | undefined;
}

function settingsOf({ options, run, env }: Context, { job, origin }: PlannedBuild): unknown {
  // A run by hand adds its own inputs, which count only if they were filled in.
  const inputs = Object.entries(job.inputs)
    .filter(([name, value]) => !IGNORED.includes(name) && value !== "" && value !== false)
    .sort(([a], [b]) => compareText(a, b));
  return [inputs, options.version, origin, describeRepository(options.source, run, env)];
}

/** Throws, with the reason as a sentence, if git cannot say exactly which files the build will read. */
export function computeFingerprint(context: Context, build: PlannedBuild): string {
  const { options, program, reporter } = context;
  const { job, gems, beforeBuild } = build;
  if (!build.hasAllSubmodules) {
    throw new Failure("Some submodules could not be fetched.");
  }
  const { own, shared, wholeRepository } = readSources(options, {
    gems,
    beforeBuild,
    home: program.home,
  });
  if (wholeRepository !== undefined) {
    reporter.info(`Every file of the repository counts as a source, since ${wholeRepository}.`);
  }
  const digest = (value: unknown): string => digestOf(value).slice(0, DIGEST_LENGTH);
  return joinDigests({
    sources: digest(own),
    shared: digest(shared),
    settings: digest(settingsOf(context, build)),
    action: digest(job.commit ?? ""),
  });
}
