import type { OptionSpec } from "../spec.ts";
import * as value from "../values.ts";
import { DEPLOY } from "../verbs.ts";

export const OPERATING = {
  repair: {
    scope: "run",
    description: "Mend what `verify` finds, from the root's copy, a replica or the built site.",
    parse: value.yesOrNo,
    default: "false",
    verbs: ["verify"],
  },
  offline: {
    scope: "run",
    description: "Export what a stranger sees, with links that work from a disk.",
    parse: value.yesOrNo,
    default: "false",
    verbs: ["export"],
  },
  replicas: {
    scope: "site",
    description:
      "Regions for copies of the packs, by comma or line: each `REGION` or `REGION=BUCKET`. `none` ends them.",
    parse: value.replicas,
    verbs: [...DEPLOY, "doctor"],
    repeats: true,
  },
  analytics: {
    scope: "site",
    description: "Record requests and searches in Analytics Engine, for `stats`.",
    parse: value.yesOrNo,
    verbs: [...DEPLOY, "doctor"],
  },
  popularity: {
    scope: "release",
    description:
      "Rank by what readers open, and fill the `popular` fragment. It needs `analytics`, and a token with Account Analytics: Read.",
    parse: value.yesOrNo,
    default: "false",
    verbs: [...DEPLOY, "dev"],
  },
  since: {
    scope: "run",
    description: "How far back to report.",
    parse: value.duration,
    default: "1d",
    verbs: ["stats"],
  },
} as const satisfies Record<string, OptionSpec>;
