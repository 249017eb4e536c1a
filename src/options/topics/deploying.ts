import type { OptionSpec } from "../spec.ts";
import * as value from "../values.ts";
import { DEPLOY } from "../verbs.ts";

export const DEPLOYING = {
  site: {
    scope: "run",
    description: "The built site. If unset: `_site`; `verify` then checks only the storage.",
    parse: value.text,
    verbs: ["deploy", "verify", "erase"],
  },
  exclude: {
    scope: "release",
    description:
      "Globs of files in the built site to leave out, by comma or line. `!PATH` publishes a file that would be left out as a credential.",
    parse: value.list,
    verbs: [...DEPLOY, "dev"],
    repeats: true,
  },
  brokenLinks: {
    scope: "release",
    description:
      "What a broken internal link or anchor does: warn, fail or ignore. By default: warn.",
    parse: value.oneOf("warn", "fail", "ignore"),
    verbs: ["deploy", "dev"],
  },
  followMoves: {
    scope: "release",
    description:
      "Give a page that moved a redirect. By default, earlier moves are kept and no new ones are looked for; `false` drops them.",
    parse: value.yesOrNo,
    verbs: DEPLOY,
  },
  dryRun: {
    scope: "run",
    description: "Say what would happen, and change nothing.",
    parse: value.yesOrNo,
    default: "false",
    verbs: ["deploy", "rollback", "alias", "remove", "gc", "purge", "warm", "init"],
    isCommon: true,
  },
  force: {
    scope: "run",
    description: "Override a safety refusal, or confirm an `erase`.",
    parse: value.yesOrNo,
    default: "false",
    verbs: [...DEPLOY, "alias", "erase", "export", "verify", "init"],
  },
  full: {
    scope: "run",
    description:
      "Reuse nothing. A build renders every page; a deploy uploads and indexes everything afresh, then runs `gc`.",
    parse: value.yesOrNo,
    default: "false",
    verbs: [...DEPLOY, "build", "dev"],
  },
  keep: {
    scope: "release",
    description: "How many releases to retain, the live one included: 1 to 100.",
    parse: value.integer(1, 100),
    default: "10",
    verbs: DEPLOY,
  },
  grace: {
    scope: "release",
    description:
      "How long `gc` spares a pack after its upload and after its last release was retired. A bare number is seconds.",
    parse: value.duration,
    default: "1d",
    verbs: ["deploy", "gc"],
  },
  to: {
    scope: "run",
    description:
      "The release to roll back to, or to export: its id or its commit, or the start of either. If unset: the previous one, or the live one.",
    parse: value.text,
    verbs: ["rollback", "export"],
  },
} as const satisfies Record<string, OptionSpec>;
