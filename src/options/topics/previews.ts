import type { OptionSpec } from "../spec.ts";
import * as value from "../values.ts";
import { DEPLOY } from "../verbs.ts";

export const PREVIEWS = {
  preview: {
    scope: "run",
    description:
      "A preview's name, or `true` to name it after the branch. If unset: `pr-NUMBER` on a pull request, which `false` prevents.",
    parse: value.nameOrSwitch,
    verbs: ["deploy", "remove", "export", "doctor"],
  },
  previewRoute: {
    scope: "site",
    description:
      "Serve previews on this wildcard route, such as `*-preview.example.com/*`. `workers.dev` goes back.",
    parse: value.previewRoute,
    verbs: [...DEPLOY, "doctor", "plan"],
  },
  previewExpiry: {
    scope: "release",
    description: "How long a preview lasts after its last deploy.",
    parse: value.duration,
    default: "30d",
    verbs: DEPLOY,
  },
  previewBar: {
    scope: "release",
    description:
      "Add a bar to a preview's pages, which lists the changed ones and marks their changes.",
    parse: value.yesOrNo,
    default: "true",
    verbs: ["deploy"],
  },
  private: {
    scope: "site",
    description:
      "`previews` opens each preview only through its own link, and `all` asks for a reader everywhere. `only-previews` opens production again, and `none` everything. A private repository's previews are private unless this says otherwise.",
    parse: value.oneOf("previews", "all", "only-previews", "none"),
    verbs: [...DEPLOY, "plan"],
    isCommon: true,
  },
  sitePassword: {
    scope: "site",
    description: "The password that opens a site under `private: all`. A weak one is refused.",
    parse: value.text,
    verbs: ["deploy", "serve", "dev", "warm", "doctor"],
    env: "SITE_PASSWORD",
    secret: true,
  },
  githubToken: {
    scope: "run",
    description:
      "For the pull request's comment and Deployment, and for `site.github`. If unset: the job's own token.",
    parse: value.credential,
    verbs: ["deploy", "build", "remove", "plan"],
    env: "GITHUB_TOKEN",
    secret: true,
    only: "action",
  },
  requireApproval: {
    scope: "run",
    description:
      "Refuse to deploy unless a reviewer of the job's environment has approved this run.",
    parse: value.yesOrNo,
    default: "false",
    verbs: ["deploy"],
    only: "action",
  },
} as const satisfies Record<string, OptionSpec>;
