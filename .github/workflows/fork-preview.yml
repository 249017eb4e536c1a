# Publishes the site that a fork's pull request built. It runs none of the fork's code.
# Written by `npm run generate` from script/generate/workflows.ts. docs/guides/workflows.md has the inputs.
name: Fork preview
on:
  workflow_call:
    inputs:
      runs-on: { type: string, default: ubuntu-latest }
      environment: { type: string, default: fork-previews }
      ruby-version: { type: string }
      before-build: { type: string }
      submodules: { type: string }
      lfs: { type: string }
      account-id: { type: string }
      name: { type: string }
      bucket: { type: string }
      jurisdiction: { type: string }
      worker: { type: boolean, default: true }
      s3-endpoint: { type: string }
      domain: { type: string }
      route: { type: string }
      base-path: { type: string }
      url: { type: string }
      source: { type: string, default: . }
      github-pages: { type: boolean, default: true }
      config: { type: string }
      drafts: { type: boolean, default: false }
      future: { type: boolean, default: false }
      unpublished: { type: boolean, default: false }
      shared: { type: string }
      shared-ref: { type: string }
      shared-paths: { type: string }
      site: { type: string }
      exclude: { type: string }
      broken-links: { type: string }
      follow-moves: { type: string, default: "true" }
      dry-run: { type: boolean, default: false }
      force: { type: boolean, default: false }
      full: { type: boolean, default: false }
      keep: { type: string }
      grace: { type: string }
      ui: { type: boolean, default: true }
      agents: { type: boolean, default: true }
      search: { type: boolean, default: true }
      search-include: { type: string }
      search-exclude: { type: string }
      synonyms: { type: string }
      version: { type: string }
      aliases: { type: string }
      alias-mode: { type: string }
      default: { type: boolean, default: false }
      title: { type: string }
      hidden: { type: string }
      deprecated: { type: string }
      fallback: { type: boolean, default: true }
      versions: { type: string }
      branches: { type: string }
      latest: { type: string }
      preview: { type: string }
      preview-route: { type: string }
      preview-expiry: { type: string }
      preview-bar: { type: boolean, default: true }
      private: { type: string }
      require-approval: { type: boolean, default: false }
      immutable-assets: { type: boolean, default: true }
      fragments: { type: string }
      kv: { type: string }
      front-cache: { type: string }
      warm: { type: boolean, default: true }
      fast-lane: { type: string }
      repository: { type: string }
      branch: { type: string }
      live: { type: string }
      replicas: { type: string }
      analytics: { type: string }
      popularity: { type: boolean, default: false }
      cache: { type: boolean, default: true }
    secrets:
      api-token: { required: false }
      access-key-id: { required: false }
      secret-access-key: { required: false }
      site-password: { required: false }
      github-token: { required: false }
      session-secret: { required: false }
      admin-token: { required: false }
      webhook-secret: { required: false }
      webhook-token: { required: false }
      account-id: { required: false }
      checkout-token: { required: false }
    outputs:
      url: { value: "${{ jobs.publish.outputs.url }}" }
      release: { value: "${{ jobs.publish.outputs.release }}" }
env: { JEKYLL_EDGE_INPUTS: "${{ toJSON(inputs) }}" }
jobs:
  plan:
    if: github.event_name == 'workflow_run' && github.event.workflow_run.head_repository.full_name != github.repository
    permissions: { contents: read, pull-requests: read }
    outputs:
      report: ${{ steps.plan.outputs.report }}
      changed: ${{ steps.plan.outputs.changed }}
    runs-on: ${{ (startsWith(inputs.runs-on, '[') || startsWith(inputs.runs-on, '{')) && fromJSON(inputs.runs-on) || inputs.runs-on }}
    timeout-minutes: 5
    steps:
      - if: ${{ !fromJSON(toJSON(job)).workflow_sha }}
        run: echo "::error::The reusable workflows do not run on Enterprise Server. Use the Action in a job of your own." && exit 1
      - name: Get the Action at this workflow's own commit
        uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          repository: ${{ fromJSON(toJSON(job)).workflow_repository }}
          ref: ${{ fromJSON(toJSON(job)).workflow_sha }}
          path: .jekyll-edge-action
          token: ${{ secrets.checkout-token || github.token }}
          persist-credentials: false
      - name: Choose the versions
        id: plan
        uses: ./.jekyll-edge-action
        env: { JEKYLL_EDGE_STEP: versions }
  publish:
    name: publish ${{ matrix.version }}
    needs: plan
    if: needs.plan.outputs.changed == 'true'
    strategy:
      fail-fast: false
      matrix:
        include: ${{ fromJSON(needs.plan.outputs.report || '{"matrix":[{"version":""}]}').matrix }}
    environment: ${{ inputs.environment }}
    permissions:
      actions: read
      contents: read
      pull-requests: write
      deployments: write
    outputs:
      url: ${{ steps.deploy.outputs.url }}
      release: ${{ steps.deploy.outputs.release }}
    runs-on: ${{ (startsWith(inputs.runs-on, '[') || startsWith(inputs.runs-on, '{')) && fromJSON(inputs.runs-on) || inputs.runs-on }}
    timeout-minutes: 60
    steps:
      - uses: actions/download-artifact@3e5f45b2cfb9172054b4087a40e8e0b5a5461e7c # v8.0.1
        with:
          name: jekyll-edge-site-${{ matrix.version }}
          path: ${{ runner.temp }}/fork-site
          run-id: ${{ github.event.workflow_run.id }}
          github-token: ${{ github.token }}
      - if: ${{ !fromJSON(toJSON(job)).workflow_sha }}
        run: echo "::error::The reusable workflows do not run on Enterprise Server. Use the Action in a job of your own." && exit 1
      - name: Get the Action at this workflow's own commit
        uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          repository: ${{ fromJSON(toJSON(job)).workflow_repository }}
          ref: ${{ fromJSON(toJSON(job)).workflow_sha }}
          path: .jekyll-edge-action
          token: ${{ secrets.checkout-token || github.token }}
          persist-credentials: false
      - name: Deploy the preview
        id: deploy
        uses: ./.jekyll-edge-action
        env: { JEKYLL_EDGE_STEP: fork }
        with:
          version: ${{ matrix.version }}
          site: ${{ runner.temp }}/fork-site
          require-approval: true
          base-path: ${{ matrix.base-path }}
          api-token: ${{ secrets.api-token }}
          account-id: ${{ secrets.account-id }}
          access-key-id: ${{ secrets.access-key-id }}
          secret-access-key: ${{ secrets.secret-access-key }}
          github-token: ${{ secrets.github-token }}
  clean-up:
    if: github.event_name == 'pull_request_target' && github.event.action == 'closed' && github.event.pull_request.head.repo.full_name != github.repository
    permissions: { contents: read, pull-requests: write, deployments: write }
    runs-on: ${{ (startsWith(inputs.runs-on, '[') || startsWith(inputs.runs-on, '{')) && fromJSON(inputs.runs-on) || inputs.runs-on }}
    timeout-minutes: 10
    steps:
      - if: ${{ !fromJSON(toJSON(job)).workflow_sha }}
        run: echo "::error::The reusable workflows do not run on Enterprise Server. Use the Action in a job of your own." && exit 1
      - name: Get the Action at this workflow's own commit
        uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          repository: ${{ fromJSON(toJSON(job)).workflow_repository }}
          ref: ${{ fromJSON(toJSON(job)).workflow_sha }}
          path: .jekyll-edge-action
          token: ${{ secrets.checkout-token || github.token }}
          persist-credentials: false
      - name: Remove the preview
        uses: ./.jekyll-edge-action
        env: { JEKYLL_EDGE_STEP: remove }
        with:
          api-token: ${{ secrets.api-token }}
          account-id: ${{ secrets.account-id }}
          access-key-id: ${{ secrets.access-key-id }}
          secret-access-key: ${{ secrets.secret-access-key }}
          github-token: ${{ secrets.github-token }}
