# Publishes the site that a fork's pull request built. It checks out and runs none of the fork's code.
name: Fork preview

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
      environment:
        description: "An environment whose required reviewers approve each preview."
        type: string
        default: fork-previews
    secrets:
      api-token:
        description: A Cloudflare API token.
        required: true

permissions: {}

jobs:
  plan:
    if: github.event_name == 'workflow_run' && github.event.workflow_run.head_repository.full_name != github.repository
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      contents: read
      pull-requests: read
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
          versions: ${{ inputs.versions }}
          branches: ${{ inputs.branches }}
          latest: ${{ inputs.latest }}
          base-path: ${{ inputs.base-path }}
          route: ${{ inputs.route }}

  publish:
    name: publish ${{ matrix.version }}
    needs: plan
    if: needs.plan.outputs.changed == 'true'
    strategy:
      fail-fast: false
      matrix:
        include: ${{ fromJSON(needs.plan.outputs.report).matrix }}
    environment: ${{ inputs.environment }}
    runs-on: ubuntu-latest
    timeout-minutes: 60
    permissions:
      actions: read
      contents: read
      pull-requests: write
      deployments: write
    steps:
      # Outside the workspace, and before the Action is fetched, so that it can overwrite nothing that runs.
      - uses: actions/download-artifact@v5
        with:
          name: jekyll-edge-site-${{ matrix.version }}
          path: ${{ runner.temp }}/fork-site
          run-id: ${{ github.event.workflow_run.id }}
          github-token: ${{ github.token }}
      - name: Get the Action at this workflow's own commit
        uses: actions/checkout@v5
        with:
          repository: ${{ fromJSON(toJSON(job)).workflow_repository }}
          ref: ${{ fromJSON(toJSON(job)).workflow_sha }}
          path: .jekyll-edge-action
          persist-credentials: false
      - name: Deploy the preview
        uses: ./.jekyll-edge-action
        with:
          api-token: ${{ secrets.api-token }}
          site: ${{ runner.temp }}/fork-site
          require-approval: true
          cache: false
          version: ${{ matrix.version }}
          base-path: ${{ matrix.base-path }}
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

  clean-up:
    if: github.event_name == 'pull_request_target' && github.event.action == 'closed' && github.event.pull_request.head.repo.full_name != github.repository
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
