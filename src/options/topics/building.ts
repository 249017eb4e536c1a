import type { OptionSpec } from "../spec.ts";
import * as value from "../values.ts";
import { BUILDING, DEPLOY } from "../verbs.ts";

export const BUILD = {
  source: {
    scope: "run",
    description:
      "The Jekyll source. A deploy looks the commit up there, and takes fragments from it if `build` left none, or if it is given.",
    parse: value.text,
    default: ".",
    verbs: [...DEPLOY, "plan", "init"],
    isCommon: true,
  },
  githubPages: {
    scope: "run",
    description:
      "Build a site that has no Gemfile as GitHub Pages does, with its gems, theme and plugins.",
    parse: value.yesOrNo,
    default: "false",
    verbs: [...BUILDING, "plan", "init"],
    isCommon: true,
  },
  destination: {
    scope: "run",
    description: "Where to build to, or the folder or `.zip` to export to.",
    parse: value.text,
    default: "_site",
    verbs: ["build", "export"],
  },
  config: {
    scope: "run",
    description:
      "The configuration files, by comma or line, in place of `_config.yml`. A later one overrides an earlier.",
    parse: value.list,
    verbs: BUILDING,
    repeats: true,
  },
  drafts: {
    scope: "run",
    description: "Build the posts in `_drafts` too.",
    parse: value.yesOrNo,
    default: "false",
    verbs: BUILDING,
  },
  future: {
    scope: "run",
    description: "Build the posts that are dated in the future too.",
    parse: value.yesOrNo,
    default: "false",
    verbs: BUILDING,
  },
  unpublished: {
    scope: "run",
    description: "Build the pages that have `published: false` too.",
    parse: value.yesOrNo,
    default: "false",
    verbs: BUILDING,
  },
  shared: {
    scope: "run",
    description:
      "A folder whose files lie under the source's own. With `shared-ref`, it is counted from the source, in that commit.",
    parse: value.text,
    verbs: BUILDING,
  },
  sharedRef: {
    scope: "run",
    description: "The branch, tag or commit that shared files come from.",
    parse: value.text,
    verbs: BUILDING,
  },
  sharedPaths: {
    scope: "run",
    description: "Share only these files, folders or globs, by comma or line.",
    parse: value.list,
    verbs: BUILDING,
    repeats: true,
  },
} as const satisfies Record<string, OptionSpec>;
