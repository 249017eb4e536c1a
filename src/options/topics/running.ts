import { parseJobSettings } from "../job-settings.ts";
import type { OptionSpec } from "../spec.ts";
import * as value from "../values.ts";
import { ACTION_VERBS, STORAGE } from "../verbs.ts";

export const RUNNING = {
  command: {
    description: `What to do: ${ACTION_VERBS.join(", ")}.`,
    parse: value.oneOf(...ACTION_VERBS),
    default: "deploy",
    verbs: ACTION_VERBS,
    only: "action",
  },
  cache: {
    description:
      "Keep immutable reads of the bucket, and the gems of `github-pages`, in the Actions cache. It changes only the speed.",
    parse: value.yesOrNo,
    default: "true",
    verbs: ["deploy", "build"],
    only: "action",
  },
  jobSettings: {
    description:
      "Set by the reusable workflows: JSON of their inputs, the Action's commit and the checkout's outcome. `plan` then says whether the version need be built.",
    parse: parseJobSettings,
    verbs: ["plan"],
    only: "action",
  },
  fingerprint: {
    description:
      "Set by the reusable workflows: what `plan` found the site to be built from. It is stored with the release.",
    parse: value.text,
    verbs: ["deploy"],
    only: "action",
  },
  json: {
    description: "Print one JSON object on standard output, and nothing else.",
    parse: value.yesOrNo,
    default: "false",
    verbs: [...STORAGE, "build", "plan", "init", "serve"],
    only: "cli",
  },
  local: {
    description: "Use the embedded edge, running or not, in place of Cloudflare.",
    parse: value.yesOrNo,
    default: "false",
    verbs: STORAGE,
    only: "cli",
    isCommon: true,
  },
  state: {
    description:
      "The folder where the embedded edge keeps its bucket. In place of the default, `dev` takes a temporary one.",
    parse: value.text,
    default: ".jekyll-edge",
    verbs: [...STORAGE, "serve", "dev"],
    only: "cli",
  },
  port: {
    description: "The embedded edge's port; 0 picks a free one.",
    parse: value.integer(0, 65535),
    default: "8787",
    verbs: ["serve", "dev"],
    only: "cli",
  },
  actionRepository: {
    description:
      "The `owner/name` of the repository that holds this Action, for the workflow to call.",
    parse: value.repository,
    verbs: ["init"],
    only: "cli",
  },
} as const satisfies Record<string, OptionSpec>;
