# Everything in one call: each event goes to the jobs for it.
# Written by `npm run generate` from script/generate/workflows.ts. docs/guides/workflows.md has the inputs.
name: Site
on:
  workflow_call:
    inputs:
      runs-on: { type: string, default: ubuntu-latest }
      environment: { type: string }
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
      url:
        value: ${{ jobs.deploy.outputs.url || jobs.preview.outputs.url || jobs.rollback.outputs.url }}
      release:
        value: ${{ jobs.deploy.outputs.release || jobs.preview.outputs.release || jobs.rollback.outputs.release }}
env: { JEKYLL_EDGE_INPUTS: "${{ toJSON(inputs) }}" }
jobs:
  plan:
    if: ((github.event_name == 'push' || github.event_name == 'schedule' || (github.event_name == 'workflow_dispatch' && !(github.event.inputs.rollback == 'true' || github.event.inputs.doctor == 'true' || github.event.inputs.erase || github.event.inputs.remove))) || (github.event_name == 'pull_request' && github.event.action != 'closed')) && (inputs.versions || inputs.branches || (github.event_name == 'workflow_dispatch' && github.ref_name != github.event.repository.default_branch) || endsWith(github.event.schedule, '0,2-6'))
    permissions: { contents: read }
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
        env:
          JEKYLL_EDGE_STEP: ${{ endsWith(github.event.schedule, '0,2-6') && 'due' || 'versions' }}
        with:
          api-token: ${{ secrets.api-token }}
          account-id: ${{ secrets.account-id }}
          access-key-id: ${{ secrets.access-key-id }}
          secret-access-key: ${{ secrets.secret-access-key }}
  deploy:
    name: deploy ${{ matrix.version }}
    needs: plan
    if: ${{ !cancelled() && (needs.plan.result == 'skipped' || needs.plan.outputs.changed == 'true') && (github.event_name == 'push' || github.event_name == 'schedule' || (github.event_name == 'workflow_dispatch' && !(github.event.inputs.rollback == 'true' || github.event.inputs.doctor == 'true' || github.event.inputs.erase || github.event.inputs.remove))) }}
    strategy:
      fail-fast: false
      matrix:
        include: ${{ fromJSON(needs.plan.outputs.report || '{"matrix":[{"version":""}]}').matrix }}
    concurrency:
      group: jekyll-edge-${{ inputs.name }}-${{ matrix.version || inputs.version }}${{ inputs.preview && inputs.preview != 'false' && format('-{0}-{1}', inputs.preview, github.ref) || '' }}
      cancel-in-progress: false
    environment:
      name: ${{ inputs.environment }}
      url: ${{ steps.deploy.outputs.url || fromJSON(steps.plan.outputs.report || '{}').liveUrl }}
    outputs:
      url: ${{ steps.deploy.outputs.url || fromJSON(steps.plan.outputs.report || '{}').liveUrl }}
      release: ${{ steps.deploy.outputs.release || steps.plan.outputs.release }}
    runs-on: ${{ (startsWith(inputs.runs-on, '[') || startsWith(inputs.runs-on, '{')) && fromJSON(inputs.runs-on) || inputs.runs-on }}
    timeout-minutes: 60
    steps:
      - name: Check out the site
        uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          ref: ${{ matrix.ref || github.ref }}
          fetch-depth: 0
          filter: ${{ !inputs.shared-ref && !github.event.repository.private && 'blob:none' || '' }}
          token: ${{ secrets.checkout-token || github.token }}
          persist-credentials: false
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
      - name: Plan the build
        id: plan
        uses: ./.jekyll-edge-action
        env:
          JEKYLL_EDGE_STEP: plan
          JEKYLL_EDGE_COMMIT: ${{ fromJSON(toJSON(job)).workflow_sha }}
          JEKYLL_EDGE_CHECKOUT_TOKEN: ${{ secrets.checkout-token || github.token }}
        with:
          version: ${{ matrix.version }}
          aliases: ${{ matrix.aliases }}
          force: ${{ inputs.force || github.event.inputs.force == 'true' }}
          full: ${{ inputs.full || (github.event_name == 'schedule' && !endsWith(github.event.schedule, '0,2-6')) }}
          api-token: ${{ secrets.api-token }}
          account-id: ${{ secrets.account-id }}
          access-key-id: ${{ secrets.access-key-id }}
          secret-access-key: ${{ secrets.secret-access-key }}
          site-password: ${{ secrets.site-password }}
          github-token: ${{ secrets.github-token }}
          session-secret: ${{ secrets.session-secret }}
          admin-token: ${{ secrets.admin-token }}
          webhook-secret: ${{ secrets.webhook-secret }}
          webhook-token: ${{ secrets.webhook-token }}
      - if: ${{ !fromJSON(steps.plan.outputs.report || '{}').skipped }}
        uses: ruby/setup-ruby@0dafeac902942906541bc140009cdbf32665b601 # v1.315.0
        with:
          ruby-version: ${{ fromJSON(steps.plan.outputs.report || '{}').ruby }}
          bundler: ${{ fromJSON(steps.plan.outputs.report || '{}').bundler }}
          working-directory: ${{ fromJSON(steps.plan.outputs.report || '{}').gemfileFolder }}
      - if: ${{ !fromJSON(steps.plan.outputs.report || '{}').skipped && fromJSON(steps.plan.outputs.report || '{}').gems == 'machine' }}
        run: gem install --no-document jekyll minima
      - name: Install the gems
        if: ${{ !fromJSON(steps.plan.outputs.report || '{}').skipped && fromJSON(steps.plan.outputs.report || '{}').beforeBuild }}
        uses: ./.jekyll-edge-action
        env: { JEKYLL_EDGE_STEP: gems }
      - name: Run before-build
        if: ${{ !fromJSON(steps.plan.outputs.report || '{}').skipped && fromJSON(steps.plan.outputs.report || '{}').beforeBuild }}
        shell: bash
        env:
          BEFORE_BUILD: ${{ fromJSON(steps.plan.outputs.report || '{}').beforeBuild }}
        run: bash -e -o pipefail -c "$BEFORE_BUILD"
      - name: Build
        if: ${{ !fromJSON(steps.plan.outputs.report || '{}').skipped }}
        uses: ./.jekyll-edge-action
        env: { JEKYLL_EDGE_STEP: build }
        with:
          version: ${{ matrix.version }}
          full: ${{ inputs.full || (github.event_name == 'schedule' && !endsWith(github.event.schedule, '0,2-6')) }}
          base-path: ${{ fromJSON(steps.plan.outputs.report || '{}').basePath }}
          url: ${{ steps.plan.outputs.url }}
      - name: Deploy
        id: deploy
        if: ${{ !fromJSON(steps.plan.outputs.report || '{}').skipped }}
        uses: ./.jekyll-edge-action
        env:
          JEKYLL_EDGE_STEP: deploy
          JEKYLL_EDGE_FINGERPRINT: ${{ fromJSON(steps.plan.outputs.report || '{}').fingerprint }}
        with:
          version: ${{ matrix.version }}
          aliases: ${{ matrix.aliases }}
          force: ${{ inputs.force || github.event.inputs.force == 'true' }}
          full: ${{ inputs.full || (github.event_name == 'schedule' && !endsWith(github.event.schedule, '0,2-6')) }}
          base-path: ${{ fromJSON(steps.plan.outputs.report || '{}').basePath }}
          api-token: ${{ secrets.api-token }}
          account-id: ${{ secrets.account-id }}
          access-key-id: ${{ secrets.access-key-id }}
          secret-access-key: ${{ secrets.secret-access-key }}
          site-password: ${{ secrets.site-password }}
          github-token: ${{ secrets.github-token }}
          session-secret: ${{ secrets.session-secret }}
          admin-token: ${{ secrets.admin-token }}
          webhook-secret: ${{ secrets.webhook-secret }}
          webhook-token: ${{ secrets.webhook-token }}
  maintain:
    needs: deploy
    if: ${{ !cancelled() && github.event_name == 'schedule' && !endsWith(github.event.schedule, '0,2-6') }}
    permissions: { contents: read }
    runs-on: ${{ (startsWith(inputs.runs-on, '[') || startsWith(inputs.runs-on, '{')) && fromJSON(inputs.runs-on) || inputs.runs-on }}
    timeout-minutes: 60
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
      - name: Verify
        uses: ./.jekyll-edge-action
        env: { JEKYLL_EDGE_STEP: verify }
        with:
          api-token: ${{ secrets.api-token }}
          account-id: ${{ secrets.account-id }}
          access-key-id: ${{ secrets.access-key-id }}
          secret-access-key: ${{ secrets.secret-access-key }}
      - name: Collect garbage
        uses: ./.jekyll-edge-action
        env: { JEKYLL_EDGE_STEP: gc }
        with:
          api-token: ${{ secrets.api-token }}
          account-id: ${{ secrets.account-id }}
          access-key-id: ${{ secrets.access-key-id }}
          secret-access-key: ${{ secrets.secret-access-key }}
  preview:
    name: preview ${{ matrix.version }}
    needs: plan
    if: ${{ !cancelled() && (needs.plan.result == 'skipped' || needs.plan.outputs.changed == 'true') && github.event_name == 'pull_request' && github.event.action != 'closed' }}
    strategy:
      fail-fast: false
      matrix:
        include: ${{ fromJSON(needs.plan.outputs.report || '{"matrix":[{"version":""}]}').matrix }}
    concurrency:
      group: jekyll-edge-preview-${{ inputs.name }}-${{ github.ref }}-${{ matrix.version || inputs.version }}
      cancel-in-progress: true
    permissions: { contents: read, pull-requests: write, deployments: write }
    outputs:
      url: ${{ steps.deploy.outputs.url }}
      release: ${{ steps.deploy.outputs.release }}
    runs-on: ${{ (startsWith(inputs.runs-on, '[') || startsWith(inputs.runs-on, '{')) && fromJSON(inputs.runs-on) || inputs.runs-on }}
    timeout-minutes: 60
    steps:
      - name: Check out the site
        uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          fetch-depth: 0
          filter: ${{ !inputs.shared-ref && !github.event.repository.private && 'blob:none' || '' }}
          token: ${{ secrets.checkout-token || github.token }}
          persist-credentials: false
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
      - name: Plan the build
        id: plan
        uses: ./.jekyll-edge-action
        env:
          JEKYLL_EDGE_STEP: plan-preview
          JEKYLL_EDGE_COMMIT: ${{ fromJSON(toJSON(job)).workflow_sha }}
          JEKYLL_EDGE_CHECKOUT_TOKEN: ${{ secrets.checkout-token || github.token }}
        with:
          version: ${{ matrix.version }}
          preview: true
          api-token: ${{ secrets.api-token }}
          account-id: ${{ secrets.account-id }}
          access-key-id: ${{ secrets.access-key-id }}
          secret-access-key: ${{ secrets.secret-access-key }}
          github-token: ${{ secrets.github-token }}
      - uses: ruby/setup-ruby@0dafeac902942906541bc140009cdbf32665b601 # v1.315.0
        with:
          ruby-version: ${{ fromJSON(steps.plan.outputs.report || '{}').ruby }}
          bundler: ${{ fromJSON(steps.plan.outputs.report || '{}').bundler }}
          working-directory: ${{ fromJSON(steps.plan.outputs.report || '{}').gemfileFolder }}
      - if: fromJSON(steps.plan.outputs.report || '{}').gems == 'machine'
        run: gem install --no-document jekyll minima
      - name: Install the gems
        if: fromJSON(steps.plan.outputs.report || '{}').beforeBuild
        uses: ./.jekyll-edge-action
        env: { JEKYLL_EDGE_STEP: gems }
      - name: Run before-build
        if: fromJSON(steps.plan.outputs.report || '{}').beforeBuild
        shell: bash
        env:
          BEFORE_BUILD: ${{ fromJSON(steps.plan.outputs.report || '{}').beforeBuild }}
        run: bash -e -o pipefail -c "$BEFORE_BUILD"
      - name: Build
        uses: ./.jekyll-edge-action
        env: { JEKYLL_EDGE_STEP: build }
        with:
          version: ${{ matrix.version }}
          preview: true
          base-path: ${{ fromJSON(steps.plan.outputs.report || '{}').basePath }}
          url: ${{ steps.plan.outputs.url }}
      - name: Hand a fork's site to the workflow that publishes it
        if: github.event.pull_request && github.event.pull_request.head.repo.full_name != github.repository
        uses: actions/upload-artifact@bbbca2ddaa5d8feaa63e36b76fdaad77386f024f # v7.0.0
        with:
          name: jekyll-edge-site-${{ matrix.version || inputs.version }}
          path: ${{ inputs.site || '_site' }}
          include-hidden-files: true
          retention-days: 14
      - name: Deploy the preview
        id: deploy
        uses: ./.jekyll-edge-action
        env: { JEKYLL_EDGE_STEP: preview }
        with:
          version: ${{ matrix.version }}
          preview: true
          base-path: ${{ fromJSON(steps.plan.outputs.report || '{}').basePath }}
          api-token: ${{ secrets.api-token }}
          account-id: ${{ secrets.account-id }}
          access-key-id: ${{ secrets.access-key-id }}
          secret-access-key: ${{ secrets.secret-access-key }}
          github-token: ${{ secrets.github-token }}
  clean-up:
    if: (github.event_name == 'pull_request' && github.event.action == 'closed') || (github.event_name == 'delete' && github.event.ref_type == 'branch')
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
  rollback:
    if: github.event_name == 'workflow_dispatch' && github.event.inputs.rollback == 'true'
    environment:
      name: ${{ inputs.environment }}
      url: ${{ steps.rollback.outputs.url }}
    permissions: { contents: read }
    outputs:
      url: ${{ steps.rollback.outputs.url }}
      release: ${{ steps.rollback.outputs.release }}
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
      - name: Roll back
        id: rollback
        uses: ./.jekyll-edge-action
        env: { JEKYLL_EDGE_STEP: rollback }
        with:
          version: ${{ github.event.inputs.version }}
          to: ${{ github.event.inputs.to }}
          api-token: ${{ secrets.api-token }}
          account-id: ${{ secrets.account-id }}
          access-key-id: ${{ secrets.access-key-id }}
          secret-access-key: ${{ secrets.secret-access-key }}
          admin-token: ${{ secrets.admin-token }}
  erase:
    if: github.event_name == 'workflow_dispatch' && github.event.inputs.erase
    environment: ${{ inputs.environment }}
    permissions: { contents: read }
    runs-on: ${{ (startsWith(inputs.runs-on, '[') || startsWith(inputs.runs-on, '{')) && fromJSON(inputs.runs-on) || inputs.runs-on }}
    timeout-minutes: 60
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
      - name: Erase
        uses: ./.jekyll-edge-action
        env: { JEKYLL_EDGE_STEP: erase }
        with:
          urls: ${{ github.event.inputs.erase }}
          force: ${{ github.event.inputs.force == 'true' }}
          api-token: ${{ secrets.api-token }}
          account-id: ${{ secrets.account-id }}
          access-key-id: ${{ secrets.access-key-id }}
          secret-access-key: ${{ secrets.secret-access-key }}
          admin-token: ${{ secrets.admin-token }}
  retire:
    if: github.event_name == 'workflow_dispatch' && github.event.inputs.remove
    environment: ${{ inputs.environment }}
    permissions: { contents: read }
    runs-on: ${{ (startsWith(inputs.runs-on, '[') || startsWith(inputs.runs-on, '{')) && fromJSON(inputs.runs-on) || inputs.runs-on }}
    timeout-minutes: 60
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
      - name: Remove the version
        uses: ./.jekyll-edge-action
        env: { JEKYLL_EDGE_STEP: retire }
        with:
          version: ${{ github.event.inputs.remove }}
          redirect-to: ${{ github.event.inputs.redirect-to }}
          api-token: ${{ secrets.api-token }}
          account-id: ${{ secrets.account-id }}
          access-key-id: ${{ secrets.access-key-id }}
          secret-access-key: ${{ secrets.secret-access-key }}
          github-token: ${{ secrets.github-token }}
          admin-token: ${{ secrets.admin-token }}
  doctor:
    if: github.event_name == 'workflow_dispatch' && github.event.inputs.doctor == 'true'
    permissions: { contents: read }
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
      - name: Check
        uses: ./.jekyll-edge-action
        env: { JEKYLL_EDGE_STEP: doctor }
        with:
          preview: ${{ inputs.preview || 'true' }}
          api-token: ${{ secrets.api-token }}
          account-id: ${{ secrets.account-id }}
          access-key-id: ${{ secrets.access-key-id }}
          secret-access-key: ${{ secrets.secret-access-key }}
          site-password: ${{ secrets.site-password }}
