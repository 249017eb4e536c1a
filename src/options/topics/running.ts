import type { OptionSpec } from "../spec.ts";
import * as value from "../values.ts";
import { ACTION_VERBS, STORAGE } from "../verbs.ts";

export const RUNNING = {
  command: {
    scope: "run",
    description: `What to do: ${ACTION_VERBS.join(", ")}.`,
    parse: value.oneOf(...ACTION_VERBS),
    default: "deploy",
    verbs: ACTION_VERBS,
    only: "action",
  },
  cache: {
    scope: "run",
    description:
      "Keep the gems that `build` installs, and what it renders, in the Actions cache. It changes only the speed.",
    parse: value.yesOrNo,
    default: "true",
    verbs: ["build"],
    only: "action",
  },
  json: {
    scope: "run",
    description: "Print one JSON object on standard output, and nothing else.",
    parse: value.yesOrNo,
    default: "false",
    verbs: [...STORAGE, "build", "plan", "init", "serve"],
    only: "cli",
  },
  local: {
    scope: "run",
    description: "Use the embedded edge, running or not, in place of Cloudflare.",
    parse: value.yesOrNo,
    default: "false",
    verbs: STORAGE,
    only: "cli",
    isCommon: true,
  },
  state: {
    scope: "run",
    description:
      "The folder where the embedded edge keeps its bucket. In place of the default, `dev` takes a temporary one.",
    parse: value.text,
    default: ".jekyll-edge",
    verbs: [...STORAGE, "serve", "dev"],
    only: "cli",
  },
  port: {
    scope: "run",
    description: "The embedded edge's port; 0 picks a free one.",
    parse: value.integer(0, 65535),
    default: "8787",
    verbs: ["serve", "dev"],
    only: "cli",
  },
  actionRepository: {
    scope: "run",
    description:
      "The `owner/name` of the repository that holds this Action, for the workflow to call.",
    parse: value.repository,
    verbs: ["init"],
    only: "cli",
  },
} as const satisfies Record<string, OptionSpec>;
