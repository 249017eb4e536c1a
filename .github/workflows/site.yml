# Everything in one call: each event goes to the workflow for it.
name: Site

on:
  workflow_call:
    inputs:
      versions:
        description: "Versions, by comma or line; each a branch or tag, or NAME=REF."
        type: string
      branches:
        description: "Patterns of branches that are versions too, such as release/*."
        type: string
      latest:
        description: "The version that gets the alias latest. If unset, the newest released one."
        type: string
      base-path:
        description: "The path that the site is served under."
        type: string
      route:
        description: "The route to serve on."
        type: string
      source:
        description: "The Jekyll source."
        type: string
        default: .
      shared:
        description: "A folder whose files lie under each version's own."
        type: string
      shared-ref:
        description: "The branch or tag that shared files come from."
        type: string
      shared-paths:
        description: "Share only these files and folders."
        type: string
      broken-links:
        description: "What a broken link does: warn, fail or ignore."
        type: string
      ruby-version:
        description: "The Ruby to build with."
        type: string
        default: "3.3"
      domain:
        description: "The host name to serve on."
        type: string
      kv:
        description: "true creates and binds a KV namespace, false unbinds it. If unset, as it was."
        type: string
      front-cache:
        description: "true or false: put Workers Cache in front of the Worker. If unset, as it was."
        type: string
      fast-lane:
        description: "true lets pushes go live ahead of their build."
        type: string
      live:
        description: "true keeps open pages up to date."
        type: string
      replicas:
        description: "Regions for copies of the packs."
        type: string
      analytics:
        description: "true records requests, for stats."
        type: string
      ui:
        description: "Add the search dialog and the version switcher to every page."
        type: boolean
        default: true
      fallback:
        description: "Serve a page that a version lacks from the default."
        type: boolean
        default: true
      exclude:
        description: "Globs of built files to leave out."
        type: string
      search-include:
        description: "CSS selectors for the content to index."
        type: string
      search-exclude:
        description: "CSS selectors for what not to index."
        type: string
      synonyms:
        description: "Synonyms for search, one group a line."
        type: string
      name:
        description: "The Worker's name. If unset, the repository's."
        type: string
      bucket:
        description: "The R2 bucket. If unset, the name."
        type: string
      jurisdiction:
        description: "The bucket's R2 jurisdiction."
        type: string
      account-id:
        description: "The Cloudflare account, if the token sees several."
        type: string
      preview-route:
        description: "A wildcard route for previews."
        type: string
    secrets:
      api-token:
        description: A Cloudflare API token.
        required: false
      admin-token:
        description: The Worker's secret for its guarded routes.
        required: false
      webhook-secret:
        description: The secret of GitHub's webhook.
        required: false
      webhook-token:
        description: A token with which the Worker reads the repository.
        required: false
      session-secret:
        description: The Worker's secret for readers' JWTs.
        required: false

permissions: {}

jobs:
  deploy:
    if: github.event_name == 'push' || (github.event_name == 'workflow_dispatch' && github.event.inputs.rollback != 'true')
    permissions:
      contents: read
    uses: ./.github/workflows/deploy.yml
    with:
      force: ${{ github.event.inputs.force == 'true' }}
      versions: ${{ inputs.versions }}
      branches: ${{ inputs.branches }}
      latest: ${{ inputs.latest }}
      base-path: ${{ inputs.base-path }}
      route: ${{ inputs.route }}
      source: ${{ inputs.source }}
      ruby-version: ${{ inputs.ruby-version }}
      shared: ${{ inputs.shared }}
      shared-ref: ${{ inputs.shared-ref }}
      shared-paths: ${{ inputs.shared-paths }}
      broken-links: ${{ inputs.broken-links }}
      domain: ${{ inputs.domain }}
      kv: ${{ inputs.kv }}
      fast-lane: ${{ inputs.fast-lane }}
      live: ${{ inputs.live }}
      replicas: ${{ inputs.replicas }}
      analytics: ${{ inputs.analytics }}
      front-cache: ${{ inputs.front-cache }}
      ui: ${{ inputs.ui }}
      fallback: ${{ inputs.fallback }}
      exclude: ${{ inputs.exclude }}
      search-include: ${{ inputs.search-include }}
      search-exclude: ${{ inputs.search-exclude }}
      synonyms: ${{ inputs.synonyms }}
      name: ${{ inputs.name }}
      bucket: ${{ inputs.bucket }}
      jurisdiction: ${{ inputs.jurisdiction }}
      account-id: ${{ inputs.account-id }}
    secrets:
      api-token: ${{ secrets.api-token }}
      admin-token: ${{ secrets.admin-token }}
      session-secret: ${{ secrets.session-secret }}
      webhook-secret: ${{ secrets.webhook-secret }}
      webhook-token: ${{ secrets.webhook-token }}

  preview:
    if: github.event_name == 'pull_request' || github.event_name == 'delete'
    permissions:
      contents: read
      pull-requests: write
      deployments: write
    uses: ./.github/workflows/preview.yml
    with:
      versions: ${{ inputs.versions }}
      branches: ${{ inputs.branches }}
      latest: ${{ inputs.latest }}
      base-path: ${{ inputs.base-path }}
      route: ${{ inputs.route }}
      source: ${{ inputs.source }}
      ruby-version: ${{ inputs.ruby-version }}
      shared: ${{ inputs.shared }}
      shared-ref: ${{ inputs.shared-ref }}
      shared-paths: ${{ inputs.shared-paths }}
      broken-links: ${{ inputs.broken-links }}
      preview-route: ${{ inputs.preview-route }}
      ui: ${{ inputs.ui }}
      fallback: ${{ inputs.fallback }}
      exclude: ${{ inputs.exclude }}
      search-include: ${{ inputs.search-include }}
      search-exclude: ${{ inputs.search-exclude }}
      synonyms: ${{ inputs.synonyms }}
      name: ${{ inputs.name }}
      bucket: ${{ inputs.bucket }}
      jurisdiction: ${{ inputs.jurisdiction }}
      account-id: ${{ inputs.account-id }}
    secrets:
      api-token: ${{ secrets.api-token }}

  rebuild:
    if: github.event_name == 'schedule'
    permissions:
      contents: read
    uses: ./.github/workflows/rebuild.yml
    with:
      versions: ${{ inputs.versions }}
      branches: ${{ inputs.branches }}
      latest: ${{ inputs.latest }}
      base-path: ${{ inputs.base-path }}
      route: ${{ inputs.route }}
      source: ${{ inputs.source }}
      ruby-version: ${{ inputs.ruby-version }}
      shared: ${{ inputs.shared }}
      shared-ref: ${{ inputs.shared-ref }}
      shared-paths: ${{ inputs.shared-paths }}
      broken-links: ${{ inputs.broken-links }}
      domain: ${{ inputs.domain }}
      kv: ${{ inputs.kv }}
      fast-lane: ${{ inputs.fast-lane }}
      live: ${{ inputs.live }}
      replicas: ${{ inputs.replicas }}
      analytics: ${{ inputs.analytics }}
      front-cache: ${{ inputs.front-cache }}
      ui: ${{ inputs.ui }}
      fallback: ${{ inputs.fallback }}
      exclude: ${{ inputs.exclude }}
      search-include: ${{ inputs.search-include }}
      search-exclude: ${{ inputs.search-exclude }}
      synonyms: ${{ inputs.synonyms }}
      name: ${{ inputs.name }}
      bucket: ${{ inputs.bucket }}
      jurisdiction: ${{ inputs.jurisdiction }}
      account-id: ${{ inputs.account-id }}
    secrets:
      api-token: ${{ secrets.api-token }}
      admin-token: ${{ secrets.admin-token }}
      session-secret: ${{ secrets.session-secret }}
      webhook-secret: ${{ secrets.webhook-secret }}
      webhook-token: ${{ secrets.webhook-token }}

  rollback:
    if: github.event_name == 'workflow_dispatch' && github.event.inputs.rollback == 'true'
    permissions:
      contents: read
    uses: ./.github/workflows/rollback.yml
    with:
      version: ${{ github.event.inputs.version }}
      to: ${{ github.event.inputs.to }}
      name: ${{ inputs.name }}
      bucket: ${{ inputs.bucket }}
      jurisdiction: ${{ inputs.jurisdiction }}
      account-id: ${{ inputs.account-id }}
    secrets:
      api-token: ${{ secrets.api-token }}
      admin-token: ${{ secrets.admin-token }}
