import * as value from "./values.ts";

/** The verbs, and whether the Action's `command` may pick them. */
export const VERBS = {
  deploy: { description: "Publish a built site.", arguments: ["site"], action: true },
  build: {
    description: "Merge shared content, write API pages, and run Jekyll with the plugin.",
    arguments: ["source"],
    action: true,
  },
  list: {
    description: "Show the releases, versions and previews.",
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
  verify: {
    description:
      "Check every retained blob against its hash, and the live release against a built site.",
    arguments: ["site"],
    action: true,
  },
  doctor: {
    description: "Check the token, the account and the live site. It changes nothing.",
    action: true,
  },
  stats: { description: "Report on traffic and searches, from Analytics Engine.", action: true },
  gc: { description: "Delete the packs that no retained release needs.", action: true },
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
  init: { description: "Write a first workflow, and say which secret to add.", action: false },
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
  arguments?: readonly ("site" | "source" | "version" | "aliases" | "urls")[];
  action: boolean;
}

export type Verb = keyof typeof VERBS;

export interface OptionSpec {
  description: string;
  parse: (text: string) => unknown;
  /** As a user would type it. */
  default?: string;
  /** The verbs whose help shows it. Every verb accepts it, so that scripts can share their flags. */
  verbs: readonly Verb[];
  env?: string;
  /** Never a flag, and never printed. */
  secret?: true;
  /** Given more than once, a flag adds to the list. */
  repeats?: true;
  only?: "cli" | "action";
}

const DEPLOY = ["deploy", "watch"] as const;
const STORAGE = [
  "deploy",
  "list",
  "rollback",
  "alias",
  "remove",
  "verify",
  "gc",
  "purge",
  "warm",
  "stats",
  "doctor",
  "watch",
] as const;
const BUILDING = ["build", "dev", "watch"] as const;
const LABELLING = ["deploy", "alias"] as const;
const PLANNING = ["plan", "init"] as const;
const PUBLISHING = ["deploy", "rollback"] as const;
const ACTION_VERBS = (Object.keys(VERBS) as Verb[]).filter((verb) => VERBS[verb].action);

/** The one table that yields flags, inputs, validation, `action.yml` and the reference. */
export const OPTIONS = {
  apiToken: {
    description: "A Cloudflare API token.",
    parse: value.credential,
    verbs: STORAGE,
    env: "CLOUDFLARE_API_TOKEN",
    secret: true,
  },
  accountId: {
    description: "The Cloudflare account. Needed only when the token sees more than one.",
    parse: value.accountId,
    verbs: STORAGE,
    env: "CLOUDFLARE_ACCOUNT_ID",
  },
  command: {
    description: `What to do: ${ACTION_VERBS.join(", ")}.`,
    parse: value.oneOf(...ACTION_VERBS),
    default: "deploy",
    verbs: [],
    only: "action",
  },
  site: {
    description: "The built site. If unset: `_site`; `verify` then checks only the storage.",
    parse: value.text,
    verbs: ["deploy", "verify"],
  },
  source: {
    description: "The Jekyll source. A deploy looks the commit up there.",
    parse: value.text,
    default: ".",
    verbs: [...DEPLOY, "plan", "init"],
  },
  fragments: {
    description:
      "The folder of fragment templates; if unset, `_fragments` in the source. For `purge`: the fragments' names, by comma or line.",
    parse: value.text,
    verbs: ["deploy", "purge"],
    repeats: true,
  },
  exclude: {
    description: "Globs of files in the built site to leave out, by comma or line.",
    parse: value.list,
    verbs: DEPLOY,
    repeats: true,
  },
  name: {
    description:
      "The Worker's name. If unset: the repository's, else the bucket's, else the folder's.",
    parse: value.label,
    verbs: STORAGE,
  },
  bucket: { description: "The R2 bucket. If unset: the name.", parse: value.label, verbs: STORAGE },
  jurisdiction: {
    description: "The bucket's R2 jurisdiction: default, eu, us, fedramp or fedramp-high.",
    parse: value.oneOf("default", "eu", "us", "fedramp", "fedramp-high"),
    default: "default",
    verbs: STORAGE,
  },
  domain: {
    description:
      "Serve on this host name, in one of your zones. Later runs remember it; `workers.dev` goes back.",
    parse: value.hostname,
    verbs: [...DEPLOY, "build", "plan", "init", "doctor"],
  },
  route: {
    description:
      "Serve on this route, such as `example.com/docs/*`, beside what the host already serves.",
    parse: value.routePattern,
    verbs: [...DEPLOY, "build", "plan", "init", "doctor"],
  },
  basePath: {
    description:
      "The path that the site is served under: Jekyll's `baseurl`. If unset: the route's path, else `/`.",
    parse: value.mountPath,
    verbs: ["deploy", ...BUILDING, "plan", "init", "purge", "warm", "doctor"],
  },
  githubPages: {
    description:
      "Build a site that has no Gemfile as GitHub Pages does, with its gems, theme and plugins.",
    parse: value.yesOrNo,
    default: "false",
    verbs: [...BUILDING, "plan", "init"],
  },
  shared: {
    description:
      "A folder whose files lie under the source's own. With `shared-ref`, it is counted from the source, in that commit.",
    parse: value.text,
    verbs: BUILDING,
  },
  sharedRef: {
    description: "The branch, tag or commit that shared files come from.",
    parse: value.text,
    verbs: BUILDING,
  },
  sharedPaths: {
    description: "Share only these files, folders or globs, by comma or line.",
    parse: value.list,
    verbs: BUILDING,
    repeats: true,
  },
  destination: {
    description: "Where to build to.",
    parse: value.text,
    default: "_site",
    verbs: ["build"],
  },
  version: {
    description: "The version, which is served at `base-path/version/`. In YAML, quote it.",
    parse: value.versionName,
    verbs: [
      "deploy",
      ...BUILDING,
      "list",
      "rollback",
      "alias",
      "remove",
      "verify",
      "warm",
      "doctor",
    ],
  },
  aliases: {
    description:
      "Other names for the version, such as `latest`, by comma or line. They move here from other versions.",
    parse: value.versionNames,
    verbs: [...LABELLING, "remove"],
    repeats: true,
  },
  default: {
    description: "Make the version the default.",
    parse: value.yesOrNo,
    default: "false",
    verbs: LABELLING,
  },
  title: {
    description: "The version's name in the switcher.",
    parse: value.title,
    verbs: LABELLING,
  },
  hidden: {
    description:
      "Serve the version, but leave it out of the switcher and of `versions.json`. If unset: as it was.",
    parse: value.yesOrNo,
    verbs: LABELLING,
  },
  deprecated: {
    description: "Say that the version is no longer maintained. If unset: as it was.",
    parse: value.yesOrNo,
    verbs: LABELLING,
  },
  fallback: {
    description: "Serve a page that the version lacks from the default.",
    parse: value.yesOrNo,
    default: "true",
    verbs: DEPLOY,
  },
  unversioned: {
    description: "Remove the site that has no version, so that its URLs lead to the versions.",
    parse: value.yesOrNo,
    default: "false",
    verbs: ["remove"],
  },
  preview: {
    description:
      "A preview's name, or `true` to name it after the branch. If unset: `pr-NUMBER` on a pull request, which `false` prevents.",
    parse: value.nameOrSwitch,
    verbs: ["deploy", "remove", "doctor"],
  },
  previewRoute: {
    description:
      "Serve previews on this wildcard route, such as `*-preview.example.com/*`. Later runs remember it; `workers.dev` goes back.",
    parse: value.previewRoute,
    verbs: [...DEPLOY, "doctor", "plan"],
  },
  previewExpiry: {
    description: "How long a preview lasts after its last deploy.",
    parse: value.duration,
    default: "30d",
    verbs: DEPLOY,
  },
  githubToken: {
    description:
      "For the pull request's comment and Deployment, and for `site.github`. If unset: the job's own token.",
    parse: value.credential,
    verbs: [],
    env: "GITHUB_TOKEN",
    secret: true,
    only: "action",
  },
  requireApproval: {
    description:
      "Refuse to deploy unless a reviewer of the job's environment has approved this run.",
    parse: value.yesOrNo,
    default: "false",
    verbs: [],
    only: "action",
  },
  versions: {
    description: "The versions to plan for, by comma or line: each a branch or tag, or `NAME=REF`.",
    parse: value.list,
    verbs: PLANNING,
    repeats: true,
  },
  branches: {
    description:
      "Patterns of branches that are versions too. With `release/*`, `release/2.x` is version `2.x`.",
    parse: value.list,
    verbs: PLANNING,
    repeats: true,
  },
  latest: {
    description:
      "The planned version that gets the alias `latest`. If unset: the newest released one.",
    parse: value.versionName,
    verbs: ["plan"],
  },
  actionRepository: {
    description:
      "The `owner/name` of the repository that holds this Action, for the workflow to call.",
    parse: value.repository,
    verbs: ["init"],
    only: "cli",
  },
  url: {
    description:
      "The origin where readers reach the Worker, if you attached it yourself. `build` gives it to a site that sets no `url`.",
    parse: value.httpUrl,
    verbs: [...PUBLISHING, "build", "plan", "purge", "warm", "doctor"],
  },
  adminToken: {
    description:
      "The Worker's secret for `_edge/invalidate`, `content` and `metrics`, which are closed without one.",
    parse: value.credential,
    verbs: [...PUBLISHING, "alias", "remove", "purge", "serve"],
    env: "ADMIN_TOKEN",
    secret: true,
  },
  sessionSecret: {
    description: "The Worker's secret for checking the JWT in a reader's session cookie.",
    parse: value.text,
    verbs: ["deploy", "serve", "dev"],
    env: "SESSION_SECRET",
    secret: true,
  },
  kv: {
    description:
      "Create a KV namespace and bind it, as a second level of cache and for readers' profiles. If unset: as it was.",
    parse: value.yesOrNo,
    verbs: [...DEPLOY, "doctor"],
  },
  frontCache: {
    description:
      "Experimental: put Workers Cache in front of the Worker. It needs `admin-token`. If unset: as it was.",
    parse: value.yesOrNo,
    verbs: DEPLOY,
  },
  fastLane: {
    description:
      "Let pushes go live ahead of their build, through GitHub's webhook. It needs `webhook-secret`.",
    parse: value.yesOrNo,
    default: "false",
    verbs: DEPLOY,
  },
  webhookSecret: {
    description: "The secret that GitHub signs the webhook with.",
    parse: value.text,
    verbs: ["deploy", "serve"],
    env: "GITHUB_WEBHOOK_SECRET",
    secret: true,
  },
  webhookToken: {
    description:
      "A lasting GitHub token with which the Worker reads the repository: its `GITHUB_TOKEN`.",
    parse: value.credential,
    verbs: ["deploy", "serve"],
    env: "GITHUB_WEBHOOK_TOKEN",
    secret: true,
  },
  repository: {
    description:
      "The `owner/name` that the fast lane follows. If unset: the workflow's, else git's origin.",
    parse: value.repository,
    verbs: DEPLOY,
  },
  branch: {
    description:
      "The branch that `watch` or the fast lane follows. If unset: the folder; the branch that is checked out.",
    parse: value.text,
    verbs: DEPLOY,
  },
  interval: {
    description: "How often `watch` fetches its branch.",
    parse: value.duration,
    default: "30s",
    verbs: ["watch"],
    only: "cli",
  },
  live: {
    description: "Keep open pages up to date. `false` also unbinds the Durable Object.",
    parse: value.yesOrNo,
    verbs: DEPLOY,
  },
  replicas: {
    description:
      "Regions for copies of the packs, by comma or line: each `REGION` or `REGION=BUCKET`. `none` ends them. If unset: as they were.",
    parse: value.replicas,
    verbs: [...DEPLOY, "doctor"],
    repeats: true,
  },
  analytics: {
    description:
      "Record requests and searches in Analytics Engine, for `stats`. If unset: as it was.",
    parse: value.yesOrNo,
    verbs: [...DEPLOY, "doctor"],
  },
  since: {
    description: "How far back to report.",
    parse: value.duration,
    default: "1d",
    verbs: ["stats"],
  },
  repair: {
    description: "Mend what `verify` finds, from a replica or the built site.",
    parse: value.yesOrNo,
    default: "false",
    verbs: ["verify"],
  },
  tags: {
    description: "Tags or categories of pages, or tags of fragments, by comma or line.",
    parse: value.list,
    verbs: ["purge"],
    repeats: true,
  },
  urls: {
    description:
      "URLs, or paths from the root, by comma or line. For `warm`, `@FILE` reads them from a file.",
    parse: value.urls,
    verbs: ["purge", "warm"],
    repeats: true,
  },
  pattern: {
    description: "A path with `*` in it, such as `/blog/*`.",
    parse: value.text,
    verbs: ["purge"],
  },
  user: { description: "A reader's `sub` claim.", parse: value.text, verbs: ["purge"] },
  sitemap: {
    description: "The sitemap's path. If unset: `sitemap.xml` in the site or version.",
    parse: value.text,
    verbs: ["warm"],
  },
  limit: {
    description: "The most pages to request. Each counts against the plan's daily requests.",
    parse: value.integer(1, 100_000),
    default: "1000",
    verbs: ["warm"],
  },
  full: {
    description: "Upload and index everything afresh, then run `gc`.",
    parse: value.yesOrNo,
    default: "false",
    verbs: DEPLOY,
  },
  dryRun: {
    description: "Say what would happen, and change nothing.",
    parse: value.yesOrNo,
    default: "false",
    verbs: ["deploy", "rollback", "alias", "remove", "gc", "purge", "warm", "init"],
  },
  force: {
    description: "Override a safety refusal.",
    parse: value.yesOrNo,
    default: "false",
    verbs: DEPLOY,
  },
  keep: {
    description: "How many releases to retain, the live one included: 1 to 100.",
    parse: value.integer(1, 100),
    default: "10",
    verbs: DEPLOY,
  },
  grace: {
    description:
      "How long `gc` spares a pack after its upload and after its last release was retired. A bare number is seconds.",
    parse: value.duration,
    default: "1d",
    verbs: ["deploy", "gc"],
  },
  to: {
    description:
      "The release to roll back to: its id or its commit, or the start of either. If unset: the previous one.",
    parse: value.text,
    verbs: ["rollback"],
  },
  search: {
    description: "Index the site for search.",
    parse: value.yesOrNo,
    default: "true",
    verbs: DEPLOY,
  },
  searchInclude: {
    description:
      "CSS selectors for the content to index, by comma or line. If unset, or where none matches, it is detected.",
    parse: value.selectors,
    verbs: DEPLOY,
    repeats: true,
  },
  searchExclude: {
    description: "CSS selectors for what to leave out of the index, by comma or line.",
    parse: value.selectors,
    verbs: DEPLOY,
    repeats: true,
  },
  synonyms: {
    description:
      "Words or phrases that search takes as the same: one group a line, as in `k8s, kubernetes`.",
    parse: value.synonyms,
    verbs: DEPLOY,
    repeats: true,
  },
  ui: {
    description: "Add the browser script, and so the search dialog, to every page.",
    parse: value.yesOrNo,
    default: "false",
    verbs: [...DEPLOY, "dev"],
  },
  brokenLinks: {
    description:
      "What a broken internal link or anchor does: warn, fail or ignore. If unset: warn, on a site with up to 10 MB of pages.",
    parse: value.oneOf("warn", "fail", "ignore"),
    verbs: ["deploy", "dev"],
  },
  warm: {
    description: "Wait until the release answers, then request its changed pages.",
    parse: value.yesOrNo,
    default: "true",
    verbs: PUBLISHING,
  },
  worker: {
    description:
      "Upload the Worker and attach its address. Turn it off if you deploy the Worker yourself.",
    parse: value.yesOrNo,
    default: "true",
    verbs: [...DEPLOY, "doctor"],
  },
  cache: {
    description:
      "Keep immutable reads of the bucket, and the gems of `github-pages`, in the Actions cache. It changes only the speed.",
    parse: value.yesOrNo,
    default: "true",
    verbs: [],
    only: "action",
  },
  s3Endpoint: {
    description: "The S3 endpoint of the storage. If unset: the account's R2.",
    parse: value.httpUrl,
    verbs: STORAGE,
  },
  accessKeyId: {
    description: "An S3 access key. If unset: derived from the API token.",
    parse: value.credential,
    verbs: STORAGE,
    env: "R2_ACCESS_KEY_ID",
    secret: true,
  },
  secretAccessKey: {
    description: "That key's secret.",
    parse: value.credential,
    verbs: STORAGE,
    env: "R2_SECRET_ACCESS_KEY",
    secret: true,
  },
  local: {
    description: "Use the embedded edge, running or not, in place of Cloudflare.",
    parse: value.yesOrNo,
    default: "false",
    verbs: STORAGE,
    only: "cli",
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
  json: {
    description: "Print one JSON object on standard output, and nothing else.",
    parse: value.yesOrNo,
    default: "false",
    verbs: [...STORAGE, "build", "plan", "init", "serve"],
    only: "cli",
  },
} as const satisfies Record<string, OptionSpec>;

type Table = typeof OPTIONS;

export type Options = {
  [Key in keyof Table]:
    ReturnType<Table[Key]["parse"]> | (Table[Key] extends { default: string } ? never : undefined);
};

export interface NamedOption extends OptionSpec {
  key: string;
  /** As typed: `api-token`. */
  name: string;
}

export const ALL_OPTIONS: NamedOption[] = Object.entries(OPTIONS).map(([key, spec]) => ({
  ...spec,
  key,
  name: key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`),
}));

export function isSwitch(option: OptionSpec): boolean {
  return option.parse === value.yesOrNo;
}

/** The Action's outputs. */
export const OUTPUTS = {
  url: "Where the site is served.",
  release: "The id of the live release.",
  changed: "`true` if the run changed what is served (in a dry run, if it would), else `false`.",
  report: "The whole report, as JSON.",
} as const;
