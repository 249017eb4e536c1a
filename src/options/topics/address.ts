import type { OptionSpec } from "../spec.ts";
import * as value from "../values.ts";
import { BUILDING, DEPLOY, PUBLISHING } from "../verbs.ts";

export const ADDRESS = {
  domain: {
    scope: "site",
    description: "Serve on this host name, in one of your zones. `workers.dev` goes back.",
    parse: value.hostname,
    verbs: [...DEPLOY, "build", "plan", "init", "doctor"],
    isCommon: true,
  },
  route: {
    scope: "site",
    description:
      "Serve on this route, such as `example.com/docs/*`, beside what the host already serves.",
    parse: value.routePattern,
    verbs: [...DEPLOY, "build", "plan", "init", "doctor"],
  },
  basePath: {
    scope: "release",
    description:
      "The path that the site is served under: Jekyll's `baseurl`. By default: the route's path, else `/`.",
    parse: value.mountPath,
    verbs: ["deploy", ...BUILDING, "plan", "init", "erase", "purge", "warm", "doctor"],
    isCommon: true,
  },
  url: {
    scope: "run",
    description:
      "The origin where readers reach the Worker, if you attached it yourself. `build` gives it to a site that sets no `url`.",
    parse: value.httpUrl,
    verbs: [...PUBLISHING, "build", "plan", "export", "purge", "warm", "doctor"],
  },
} as const satisfies Record<string, OptionSpec>;
