# Previews a pull request or a branch, and removes the preview when that ends.
name: Preview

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
      preview-route:
        description: "A wildcard route for previews."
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
    secrets:
      api-token:
        description: A Cloudflare API token.
        required: false

permissions: {}

jobs:
  plan:
    if: ${{ !(github.event.action == 'closed' || github.event_name == 'delete') }}
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      contents: read
    outputs:
      report: ${{ steps.plan.outputs.report }}
      changed: ${{ steps.plan.outputs.changed }}
    steps:
      - name: Get the Action at this workflow's own commit
        uses: actions/checkout@v5
        with:
          repository: ${{ fromJSON(toJSON(job)).workflow_repository }}
          ref: ${{ fromJSON(toJSON(job)).workflow_sha }}
          path: .jekyll-edge-action
          persist-credentials: false
      - name: Choose the versions
        id: plan
        uses: ./.jekyll-edge-action
        with:
          command: plan
          preview: true
          versions: ${{ inputs.versions }}
          branches: ${{ inputs.branches }}
          latest: ${{ inputs.latest }}
          base-path: ${{ inputs.base-path }}
          route: ${{ inputs.route }}

  preview:
    name: preview ${{ matrix.version }}
    needs: plan
    if: needs.plan.outputs.changed == 'true'
    strategy:
      fail-fast: false
      matrix:
        include: ${{ fromJSON(needs.plan.outputs.report).matrix }}
    concurrency:
      group: jekyll-edge-preview-${{ inputs.name }}-${{ github.ref }}-${{ matrix.version }}
      cancel-in-progress: true
    runs-on: ubuntu-latest
    timeout-minutes: 60
    permissions:
      contents: read
      pull-requests: write
      deployments: write
    steps:
      - uses: actions/checkout@v5
        with:
          # History, for dates from git; and its files too where they are shared.
          fetch-depth: 0
          filter: ${{ !inputs.shared-ref && 'blob:none' || '' }}
          persist-credentials: false
      - name: Get the Action at this workflow's own commit
        uses: actions/checkout@v5
        with:
          repository: ${{ fromJSON(toJSON(job)).workflow_repository }}
          ref: ${{ fromJSON(toJSON(job)).workflow_sha }}
          path: .jekyll-edge-action
          persist-credentials: false
      - uses: ruby/setup-ruby@v1
        with:
          ruby-version: ${{ inputs.ruby-version }}
          bundler-cache: true
          working-directory: ${{ hashFiles(format('{0}/Gemfile', inputs.source)) && inputs.source || '.' }}
      - name: Install Jekyll, for a site with no Gemfile
        if: hashFiles('Gemfile', format('{0}/Gemfile', inputs.source)) == ''
        run: gem install --no-document jekyll minima
      - name: Build
        uses: ./.jekyll-edge-action
        with:
          command: build
          shared: ${{ inputs.shared }}
          shared-ref: ${{ inputs.shared-ref }}
          shared-paths: ${{ inputs.shared-paths }}
          version: ${{ matrix.version }}
          base-path: ${{ matrix.base-path }}
          source: ${{ inputs.source }}
      - name: Hand a fork's site to the workflow that publishes it
        if: github.event.pull_request && github.event.pull_request.head.repo.full_name != github.repository
        uses: actions/upload-artifact@v4
        with:
          name: jekyll-edge-site-${{ matrix.version }}
          path: _site
          include-hidden-files: true
          retention-days: 14
      - name: Deploy the preview
        uses: ./.jekyll-edge-action
        with:
          api-token: ${{ secrets.api-token }}
          preview: true
          version: ${{ matrix.version }}
          base-path: ${{ matrix.base-path }}
          source: ${{ inputs.source }}
          preview-route: ${{ inputs.preview-route }}
          ui: ${{ inputs.ui }}
          broken-links: ${{ inputs.broken-links }}
          fallback: ${{ inputs.fallback }}
          exclude: ${{ inputs.exclude }}
          search-include: ${{ inputs.search-include }}
          search-exclude: ${{ inputs.search-exclude }}
          synonyms: ${{ inputs.synonyms }}
          name: ${{ inputs.name }}
          bucket: ${{ inputs.bucket }}
          jurisdiction: ${{ inputs.jurisdiction }}
          account-id: ${{ inputs.account-id }}

  clean-up:
    if: github.event.action == 'closed' || (github.event_name == 'delete' && github.event.ref_type == 'branch')
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: read
      pull-requests: write
      deployments: write
    steps:
      - name: Get the Action at this workflow's own commit
        uses: actions/checkout@v5
        with:
          repository: ${{ fromJSON(toJSON(job)).workflow_repository }}
          ref: ${{ fromJSON(toJSON(job)).workflow_sha }}
          path: .jekyll-edge-action
          persist-credentials: false
      - name: Remove the preview
        uses: ./.jekyll-edge-action
        with:
          command: remove
          api-token: ${{ secrets.api-token }}
          name: ${{ inputs.name }}
          bucket: ${{ inputs.bucket }}
          jurisdiction: ${{ inputs.jurisdiction }}
          account-id: ${{ inputs.account-id }}
