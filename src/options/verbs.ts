/** The verbs, and whether the Action's `command` may pick them. */
export const VERBS = {
  deploy: { description: "Publish a built site.", arguments: ["site"], action: true },
  build: {
    description: "Build the site with Jekyll, adding the plugin, shared content and API pages.",
    arguments: ["source"],
    action: true,
  },
  list: {
    description: "Show the releases, versions, previews and settings.",
    arguments: ["version"],
    action: true,
  },
  rollback: { description: "Make an earlier release live.", arguments: ["version"], action: true },
  alias: {
    description: "Give a version aliases or a title; make it the default, hidden or deprecated.",
    arguments: ["version", "aliases"],
    action: true,
  },
  remove: {
    description: "Remove a version, an alias or a preview.",
    arguments: ["version"],
    action: true,
  },
  erase: {
    description:
      "Take files out of every release, preview and replica, and out of the bucket. Without `force` it only says what it would do.",
    arguments: ["urls"],
    action: true,
  },
  export: {
    description: "Write a release to a new folder or zip, as it was built or to be read `offline`.",
    arguments: ["destination"],
    action: true,
  },
  verify: {
    description: "Check all that is stored for damage, and the live release against a built site.",
    arguments: ["site"],
    action: true,
  },
  doctor: {
    description: "Check the token, the account and the live site. It changes nothing.",
    action: true,
  },
  stats: { description: "Report on readers, searches and missing URLs.", action: true },
  gc: { description: "Delete stored files that no kept release needs.", action: true },
  purge: {
    description: "Invalidate what the edge has cached, by tag, URL, pattern, fragment or user.",
    arguments: ["urls"],
    action: true,
  },
  warm: {
    description: "Request the pages of the sitemap, or of a list, so that they are cached.",
    arguments: ["urls"],
    action: true,
  },
  plan: {
    description:
      "Say what a workflow is to build: the `matrix` of versions, the gems and the `url`.",
    action: true,
  },
  init: {
    description:
      "Write a first workflow, and its schedule. For a site that GitHub Pages could build, add `_headers` too, with its CORS header.",
    action: false,
  },
  watch: {
    description: "Deploy a folder, or a git branch, whenever it changes.",
    arguments: ["source"],
    action: false,
  },
  dev: {
    description: "Build, deploy to the embedded edge and serve; again at each change, with reload.",
    arguments: ["source"],
    action: false,
  },
  serve: { description: "Run the embedded edge on this machine.", action: false },
} as const satisfies Record<string, VerbSpec>;

export interface VerbSpec {
  description: string;
  /** The options that may also be given as arguments. */
  arguments?: readonly ("site" | "source" | "version" | "aliases" | "urls" | "destination")[];
  action: boolean;
}

export type Verb = keyof typeof VERBS;

export const DEPLOY = ["deploy", "watch"] as const;
export const STORAGE = [
  "deploy",
  "list",
  "rollback",
  "alias",
  "remove",
  "erase",
  "export",
  "verify",
  "gc",
  "purge",
  "warm",
  "stats",
  "doctor",
  "watch",
] as const;
export const BUILDING = ["build", "dev", "watch"] as const;
export const LABELLING = ["deploy", "alias"] as const;
export const PLANNING = ["plan", "init"] as const;
export const PUBLISHING = ["deploy", "rollback"] as const;
export const ACTION_VERBS = (Object.keys(VERBS) as Verb[]).filter((verb) => VERBS[verb].action);
