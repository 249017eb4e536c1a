# Written by `npm run generate` from src/options/, where the defaults live.
name: Jekyll Edge
description: Publish a Jekyll site to your own Cloudflare account, with search, in one step.
branding:
  icon: upload-cloud
  color: orange
inputs:
  api-token:
    description: A Cloudflare API token.
  account-id:
    description: The Cloudflare account. Needed only when the token sees more than one.
  name:
    description: "The Worker's name. If unset: the repository's, else the bucket's, else the folder's."
  bucket:
    description: "The R2 bucket. If unset: the name."
  jurisdiction:
    description: "The bucket's R2 jurisdiction: default, eu, us, fedramp or fedramp-high. Default: default"
  worker:
    description: "Upload the Worker and attach its address. Turn it off if you deploy the Worker yourself. Default: true"
  s3-endpoint:
    description: "The S3 endpoint of the storage. If unset: the account's R2."
  access-key-id:
    description: "An S3 access key. If unset: derived from the API token."
  secret-access-key:
    description: That key's secret.
  domain:
    description: Serve on this host name, in one of your zones. `workers.dev` goes back.
  route:
    description: Serve on this route, such as `example.com/docs/*`, beside what the host already serves.
  base-path:
    description: "The path that the site is served under: Jekyll's `baseurl`. By default: the route's path, else `/`."
  url:
    description: The origin where readers reach the Worker, if you attached it yourself. `build` gives it to a site that sets no `url`.
  source:
    description: "The Jekyll source. A deploy looks the commit up there, and takes fragments from it if `build` left none, or if it is given. Default: ."
  github-pages:
    description: "Build a site that has no Gemfile as GitHub Pages does, with its gems, theme and plugins. Default: false"
  destination:
    description: "Where to build to, or the folder or `.zip` to export to. Default: _site"
  config:
    description: The configuration files, by comma or line, in place of `_config.yml`. A later one overrides an earlier.
  drafts:
    description: "Build the posts in `_drafts` too. Default: false"
  future:
    description: "Build the posts that are dated in the future too. Default: false"
  unpublished:
    description: "Build the pages that have `published: false` too. Default: false"
  shared:
    description: A folder whose files lie under the source's own. With `shared-ref`, it is counted from the source, in that commit.
  shared-ref:
    description: The branch, tag or commit that shared files come from.
  shared-paths:
    description: Share only these files, folders or globs, by comma or line.
  site:
    description: "The built site. If unset: `_site`; `verify` then checks only the storage."
  exclude:
    description: Globs of files in the built site to leave out, by comma or line. `!PATH` publishes a file that would be left out as a credential.
  broken-links:
    description: "What a broken internal link or anchor does: warn, fail or ignore. By default: warn."
  follow-moves:
    description: Give a page that moved a redirect. By default, earlier moves are kept and no new ones are looked for; `false` drops them.
  dry-run:
    description: "Say what would happen, and change nothing. Default: false"
  force:
    description: "Override a safety refusal, or confirm an `erase`. Default: false"
  full:
    description: "Reuse nothing. A build renders every page; a deploy uploads and indexes everything afresh, then runs `gc`. Default: false"
  keep:
    description: "How many releases to retain, the live one included: 1 to 100. Default: 10"
  grace:
    description: "How long `gc` spares a pack after its upload and after its last release was retired. A bare number is seconds. Default: 1d"
  to:
    description: "The release to roll back to, or to export: its id or its commit, or the start of either. If unset: the previous one, or the live one."
  ui:
    description: "Add the browser script, and so the search dialog, to every page. Default: false"
  agents:
    description: "Serve each page as Markdown too, with llms.txt and an MCP server, for coding agents. Default: false"
  search:
    description: "Index the site for search. Default: true"
  search-include:
    description: CSS selectors for the content to index, by comma or line. By default, or where none matches, it is detected.
  search-exclude:
    description: CSS selectors for what to leave out of the index, by comma or line.
  synonyms:
    description: "Words or phrases that search takes as the same: one group a line, as in `k8s, kubernetes`."
  version:
    description: The version, which is served at `base-path/version/`. In YAML, quote it.
  aliases:
    description: Other names for the version, such as `latest`, by comma or line. They move here from other versions.
  alias-mode:
    description: "`redirect` sends an alias's readers to its version. `serve` shows the version under the alias's own path."
  default:
    description: "Make the version the default. Default: false"
  title:
    description: The version's name in the switcher.
  hidden:
    description: Serve the version, but leave it out of the switcher and of `versions.json`.
  deprecated:
    description: Say that the version is no longer maintained.
  fallback:
    description: "Serve a page that the version lacks from the default. Default: true"
  redirect-to:
    description: The version or alias that a removed version's URLs lead to.
  unversioned:
    description: "Remove the site that has no version, so that its URLs lead to the versions. Default: false"
  versions:
    description: "The versions to plan for, by comma or line: each a branch or tag, or `NAME=REF`."
  branches:
    description: Patterns of branches that are versions too. With `release/*`, `release/2.x` is version `2.x`.
  latest:
    description: "The planned version that gets the alias `latest`. If unset: the newest released one."
  preview:
    description: "A preview's name, or `true` to name it after the branch. If unset: `pr-NUMBER` on a pull request, which `false` prevents."
  preview-route:
    description: Serve previews on this wildcard route, such as `*-preview.example.com/*`. `workers.dev` goes back.
  preview-expiry:
    description: "How long a preview lasts after its last deploy. Default: 30d"
  preview-bar:
    description: "Add a bar to a preview's pages, which lists the changed ones and marks their changes. Default: true"
  private:
    description: "`previews` opens each preview only through its own link, and `all` asks for a reader everywhere. `only-previews` opens production again, and `none` everything. A private repository's previews are private unless this says otherwise."
  site-password:
    description: "The password that opens a site under `private: all`. A weak one is refused."
  github-token:
    description: "For the pull request's comment and Deployment, and for `site.github`. If unset: the job's own token."
    default: ${{ github.token }}
  require-approval:
    description: "Refuse to deploy unless a reviewer of the job's environment has approved this run. Default: false"
  immutable-assets:
    description: "Have pages name their styles, scripts, fonts and images by content, so that browsers keep them. Default: false"
  fragments:
    description: "The folder of fragment templates; if unset, `_fragments` in the source. For `purge`: the fragments' names, by comma or line."
  session-secret:
    description: The Worker's secret for checking the JWT in a reader's session cookie.
  admin-token:
    description: The Worker's secret for `_edge/invalidate`, `content` and `metrics`, which are closed without one.
  kv:
    description: Create a KV namespace and bind it, as a second level of cache and for readers' profiles.
  front-cache:
    description: "Experimental: put Workers Cache in front of the Worker. It needs `admin-token`."
  warm:
    description: "Wait until the release answers, then request its changed pages. Default: true"
  tags:
    description: Tags or categories of pages, or tags of fragments, by comma or line.
  urls:
    description: URLs, or paths from the root, by comma or line. For `warm`, `@FILE` reads them from a file. For `erase`, globs too.
  pattern:
    description: A path with `*` in it, such as `/blog/*`.
  user:
    description: A reader's `sub` claim.
  sitemap:
    description: "The sitemap's path. If unset: `sitemap.xml` in the site or version."
  limit:
    description: "The most pages to request. Each counts against the plan's daily requests. Default: 1000"
  fast-lane:
    description: "Let pushes go live ahead of their build, through GitHub's webhook. It needs `webhook-secret`. Give it to `build` too. Default: false"
  webhook-secret:
    description: The secret that GitHub signs the webhook with.
  webhook-token:
    description: "A lasting GitHub token with which the Worker reads the repository: its `GITHUB_TOKEN`."
  repository:
    description: "The `owner/name` that the fast lane follows. By default: the workflow's, else git's origin."
  branch:
    description: "The branch that `watch` or the fast lane follows. By default: the folder; the branch that is checked out."
  live:
    description: Keep open pages up to date. `false` also unbinds the Durable Object.
  repair:
    description: "Mend what `verify` finds, from the root's copy, a replica or the built site. Default: false"
  offline:
    description: "Export what a stranger sees, with links that work from a disk. Default: false"
  replicas:
    description: "Regions for copies of the packs, by comma or line: each `REGION` or `REGION=BUCKET`. `none` ends them."
  analytics:
    description: Record requests and searches in Analytics Engine, for `stats`.
  popularity:
    description: "Rank by what readers open, and fill the `popular` fragment. It needs `analytics`, and a token with Account Analytics: Read. Default: false"
  since:
    description: "How far back to report. Default: 1d"
  command:
    description: "What to do: deploy, build, list, rollback, alias, remove, erase, export, verify, doctor, stats, gc, purge, warm, plan. Default: deploy"
  cache:
    description: "Keep the gems that `build` installs, and what it renders, in the Actions cache. It changes only the speed. Default: true"
outputs:
  url:
    description: Where the site is served.
    value: ${{ steps.run.outputs.url }}
  release:
    description: The id of the live release.
    value: ${{ steps.run.outputs.release }}
  changed:
    description: "`true` if the run changed what is served, or a setting (in a dry run, if it would), else `false`."
    value: ${{ steps.run.outputs.changed }}
  report:
    description: The whole report, as JSON.
    value: ${{ steps.run.outputs.report }}
runs:
  using: composite
  steps:
    - id: run
      uses: actions/github-script@ed597411d8f924073f98dfc5c65a23a2325f34cd # v8.0.0
      env:
        JEKYLL_EDGE_PATH: ${{ github.action_path }}
        INPUT_API-TOKEN: ${{ inputs.api-token }}
        INPUT_ACCOUNT-ID: ${{ inputs.account-id }}
        INPUT_NAME: ${{ inputs.name }}
        INPUT_BUCKET: ${{ inputs.bucket }}
        INPUT_JURISDICTION: ${{ inputs.jurisdiction }}
        INPUT_WORKER: ${{ inputs.worker }}
        INPUT_S3-ENDPOINT: ${{ inputs.s3-endpoint }}
        INPUT_ACCESS-KEY-ID: ${{ inputs.access-key-id }}
        INPUT_SECRET-ACCESS-KEY: ${{ inputs.secret-access-key }}
        INPUT_DOMAIN: ${{ inputs.domain }}
        INPUT_ROUTE: ${{ inputs.route }}
        INPUT_BASE-PATH: ${{ inputs.base-path }}
        INPUT_URL: ${{ inputs.url }}
        INPUT_SOURCE: ${{ inputs.source }}
        INPUT_GITHUB-PAGES: ${{ inputs.github-pages }}
        INPUT_DESTINATION: ${{ inputs.destination }}
        INPUT_CONFIG: ${{ inputs.config }}
        INPUT_DRAFTS: ${{ inputs.drafts }}
        INPUT_FUTURE: ${{ inputs.future }}
        INPUT_UNPUBLISHED: ${{ inputs.unpublished }}
        INPUT_SHARED: ${{ inputs.shared }}
        INPUT_SHARED-REF: ${{ inputs.shared-ref }}
        INPUT_SHARED-PATHS: ${{ inputs.shared-paths }}
        INPUT_SITE: ${{ inputs.site }}
        INPUT_EXCLUDE: ${{ inputs.exclude }}
        INPUT_BROKEN-LINKS: ${{ inputs.broken-links }}
        INPUT_FOLLOW-MOVES: ${{ inputs.follow-moves }}
        INPUT_DRY-RUN: ${{ inputs.dry-run }}
        INPUT_FORCE: ${{ inputs.force }}
        INPUT_FULL: ${{ inputs.full }}
        INPUT_KEEP: ${{ inputs.keep }}
        INPUT_GRACE: ${{ inputs.grace }}
        INPUT_TO: ${{ inputs.to }}
        INPUT_UI: ${{ inputs.ui }}
        INPUT_AGENTS: ${{ inputs.agents }}
        INPUT_SEARCH: ${{ inputs.search }}
        INPUT_SEARCH-INCLUDE: ${{ inputs.search-include }}
        INPUT_SEARCH-EXCLUDE: ${{ inputs.search-exclude }}
        INPUT_SYNONYMS: ${{ inputs.synonyms }}
        INPUT_VERSION: ${{ inputs.version }}
        INPUT_ALIASES: ${{ inputs.aliases }}
        INPUT_ALIAS-MODE: ${{ inputs.alias-mode }}
        INPUT_DEFAULT: ${{ inputs.default }}
        INPUT_TITLE: ${{ inputs.title }}
        INPUT_HIDDEN: ${{ inputs.hidden }}
        INPUT_DEPRECATED: ${{ inputs.deprecated }}
        INPUT_FALLBACK: ${{ inputs.fallback }}
        INPUT_REDIRECT-TO: ${{ inputs.redirect-to }}
        INPUT_UNVERSIONED: ${{ inputs.unversioned }}
        INPUT_VERSIONS: ${{ inputs.versions }}
        INPUT_BRANCHES: ${{ inputs.branches }}
        INPUT_LATEST: ${{ inputs.latest }}
        INPUT_PREVIEW: ${{ inputs.preview }}
        INPUT_PREVIEW-ROUTE: ${{ inputs.preview-route }}
        INPUT_PREVIEW-EXPIRY: ${{ inputs.preview-expiry }}
        INPUT_PREVIEW-BAR: ${{ inputs.preview-bar }}
        INPUT_PRIVATE: ${{ inputs.private }}
        INPUT_SITE-PASSWORD: ${{ inputs.site-password }}
        INPUT_GITHUB-TOKEN: ${{ inputs.github-token }}
        INPUT_REQUIRE-APPROVAL: ${{ inputs.require-approval }}
        INPUT_IMMUTABLE-ASSETS: ${{ inputs.immutable-assets }}
        INPUT_FRAGMENTS: ${{ inputs.fragments }}
        INPUT_SESSION-SECRET: ${{ inputs.session-secret }}
        INPUT_ADMIN-TOKEN: ${{ inputs.admin-token }}
        INPUT_KV: ${{ inputs.kv }}
        INPUT_FRONT-CACHE: ${{ inputs.front-cache }}
        INPUT_WARM: ${{ inputs.warm }}
        INPUT_TAGS: ${{ inputs.tags }}
        INPUT_URLS: ${{ inputs.urls }}
        INPUT_PATTERN: ${{ inputs.pattern }}
        INPUT_USER: ${{ inputs.user }}
        INPUT_SITEMAP: ${{ inputs.sitemap }}
        INPUT_LIMIT: ${{ inputs.limit }}
        INPUT_FAST-LANE: ${{ inputs.fast-lane }}
        INPUT_WEBHOOK-SECRET: ${{ inputs.webhook-secret }}
        INPUT_WEBHOOK-TOKEN: ${{ inputs.webhook-token }}
        INPUT_REPOSITORY: ${{ inputs.repository }}
        INPUT_BRANCH: ${{ inputs.branch }}
        INPUT_LIVE: ${{ inputs.live }}
        INPUT_REPAIR: ${{ inputs.repair }}
        INPUT_OFFLINE: ${{ inputs.offline }}
        INPUT_REPLICAS: ${{ inputs.replicas }}
        INPUT_ANALYTICS: ${{ inputs.analytics }}
        INPUT_POPULARITY: ${{ inputs.popularity }}
        INPUT_SINCE: ${{ inputs.since }}
        INPUT_COMMAND: ${{ inputs.command }}
        INPUT_CACHE: ${{ inputs.cache }}
      with:
        github-token: ${{ inputs.github-token || github.token }}
        script: |
          const { spawn } = require("node:child_process");
          const entry = require("node:path").join(process.env.JEKYLL_EDGE_PATH, "dist", "index.js");
          const child = spawn(process.execPath, [entry, "action"], { stdio: "inherit" });
          for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => child.kill(signal));
          const [code] = await require("node:events").once(child, "exit");
          process.exitCode = code ?? 1;
