// The reusable workflows hand all their inputs to each step of the Action, as JSON. This says which of them a step
// takes. The workflows are generated from it, for the secrets, which each step must be given by name.
import { ALL_OPTIONS, type NamedOption, type OptionName } from "./table.ts";
import type { Verb } from "./verbs.ts";

/** The variables by which the workflows talk to the Action. They are no part of its public inputs. */
export const JOB_VARIABLES = {
  step: "JEKYLL_EDGE_STEP",
  inputs: "JEKYLL_EDGE_INPUTS",
  commit: "JEKYLL_EDGE_COMMIT",
  fingerprint: "JEKYLL_EDGE_FINGERPRINT",
  checkoutToken: "JEKYLL_EDGE_CHECKOUT_TOKEN",
} as const;

/** The days of the cron that only looks for posts which have fallen due. Any other cron rebuilds everything. */
export const DAILY_CHECK = "0,2-6";

interface Step {
  command: Verb;
  /** It takes the options of these verbs, but for `except`. */
  verbs: Verb[];
  except?: OptionName[];
}

const MANY_VERSIONS: OptionName[] = ["versions", "branches", "latest"];
/** A preview must not set up production's Worker, nor hold its secrets. */
export const OF_PRODUCTION: OptionName[] = [
  "domain",
  "kv",
  "front-cache",
  "fast-lane",
  "repository",
  "branch",
  "live",
  "replicas",
  "analytics",
  "aliases",
  "alias-mode",
  "default",
  "title",
  "hidden",
  "deprecated",
  "require-approval",
  // The previews' Worker holds no secret, so every secret option is included here automatically.
  ...ALL_OPTIONS.filter(
    ({ secret, verbs }) => secret && !verbs.includes("list") && !verbs.includes("build"),
  ).map(({ name }) => name),
];
const VERSIONS: Step = { command: "plan", verbs: ["plan", "deploy"] };
/** It runs the site's own code, so it has no secret. The plan before it has asked the account for the address. */
const BUILD: Step = {
  command: "build",
  verbs: ["build"],
  except: ["domain", "route", "url", "github-token"],
};

export const JOB_STEPS = {
  /** Chooses the versions that the event affects. */
  versions: VERSIONS,
  /** Chooses those that have a post which has fallen due. */
  due: VERSIONS,
  /** Completes the checkout, and says whether and how to build. It sees all that a deploy would change. */
  plan: { command: "plan", verbs: ["plan", "build", "deploy"], except: MANY_VERSIONS },
  "plan-preview": {
    command: "plan",
    verbs: ["plan", "build", "deploy"],
    except: [...MANY_VERSIONS, ...OF_PRODUCTION],
  },
  /** Installs the gems ahead of the build, for `before-build`. */
  gems: BUILD,
  build: BUILD,
  deploy: { command: "deploy", verbs: ["deploy"] },
  preview: { command: "deploy", verbs: ["deploy"], except: OF_PRODUCTION },
  fork: {
    command: "deploy",
    verbs: ["deploy"],
    except: [...OF_PRODUCTION, "source", "fragments", "preview", "force"],
  },
  remove: {
    command: "remove",
    verbs: ["remove"],
    except: [...OF_PRODUCTION, "version", "preview"],
  },
  /** The version is the one typed into the run, and never the one that the workflow deploys. */
  retire: { command: "remove", verbs: ["remove"], except: ["aliases", "version", "preview"] },
  verify: { command: "verify", verbs: ["list"], except: ["version"] },
  gc: { command: "gc", verbs: ["gc"] },
  rollback: { command: "rollback", verbs: ["rollback"] },
  /** Only the run's own checkbox confirms an erase, and never the workflow's `force` input. */
  erase: { command: "erase", verbs: ["erase"], except: ["force", "version"] },
  doctor: { command: "doctor", verbs: ["doctor"] },
} satisfies Record<string, Step>;

export type StepName = keyof typeof JOB_STEPS;

export function isTakenBy(name: StepName, option: NamedOption): boolean {
  const { command, verbs, except = [] }: Step = JOB_STEPS[name];
  // `source` is an argument of `build`, and so does not list that verb.
  const isArgument = command === "build" && option.name === "source";
  return (
    option.only !== "cli" &&
    !except.includes(option.name) &&
    (isArgument || verbs.some((verb) => option.verbs.includes(verb)))
  );
}
