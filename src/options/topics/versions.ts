import type { OptionSpec } from "../spec.ts";
import * as value from "../values.ts";
import { BUILDING, DEPLOY, LABELLING, PLANNING } from "../verbs.ts";

export const VERSIONS = {
  version: {
    scope: "run",
    description: "The version, which is served at `base-path/version/`. In YAML, quote it.",
    parse: value.versionName,
    verbs: [
      "deploy",
      ...BUILDING,
      "list",
      "rollback",
      "erase",
      "export",
      "alias",
      "remove",
      "verify",
      "warm",
      "stats",
      "doctor",
    ],
    isCommon: true,
  },
  aliases: {
    scope: "site",
    description:
      "Other names for the version, such as `latest`, by comma or line. They move here from other versions.",
    parse: value.versionNames,
    verbs: [...LABELLING, "remove"],
    repeats: true,
    isCommon: true,
  },
  aliasMode: {
    scope: "site",
    description:
      "`redirect` sends an alias's readers to its version. `serve` shows the version under the alias's own path.",
    parse: value.oneOf("redirect", "serve"),
    verbs: LABELLING,
  },
  default: {
    scope: "site",
    description: "Make the version the default.",
    parse: value.yesOrNo,
    default: "false",
    verbs: LABELLING,
  },
  title: {
    scope: "site",
    description: "The version's name in the switcher.",
    parse: value.title,
    verbs: LABELLING,
  },
  hidden: {
    scope: "site",
    description: "Serve the version, but leave it out of the switcher and of `versions.json`.",
    parse: value.yesOrNo,
    verbs: LABELLING,
  },
  deprecated: {
    scope: "site",
    description: "Say that the version is no longer maintained.",
    parse: value.yesOrNo,
    verbs: LABELLING,
  },
  fallback: {
    scope: "release",
    description: "Serve a page that the version lacks from the default.",
    parse: value.yesOrNo,
    default: "true",
    verbs: DEPLOY,
  },
  redirectTo: {
    scope: "run",
    description: "The version or alias that a removed version's URLs lead to.",
    parse: value.versionName,
    verbs: ["remove"],
  },
  unversioned: {
    scope: "run",
    description: "Remove the site that has no version, so that its URLs lead to the versions.",
    parse: value.yesOrNo,
    default: "false",
    verbs: ["remove"],
  },
  versions: {
    scope: "run",
    description: "The versions to plan for, by comma or line: each a branch or tag, or `NAME=REF`.",
    parse: value.list,
    verbs: PLANNING,
    repeats: true,
  },
  branches: {
    scope: "run",
    description:
      "Patterns of branches that are versions too. With `release/*`, `release/2.x` is version `2.x`.",
    parse: value.list,
    verbs: PLANNING,
    repeats: true,
  },
  latest: {
    scope: "run",
    description:
      "The planned version that gets the alias `latest`. If unset: the newest released one.",
    parse: value.versionName,
    verbs: ["plan"],
  },
} as const satisfies Record<string, OptionSpec>;
