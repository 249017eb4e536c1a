# Makes an earlier release live. It is in no concurrency group, so it neither waits for a deploy nor cancels one.
# `npm run generate` writes what lies between "generated" and "end".
name: Roll back

on:
  workflow_call:
    inputs:
      # generated: rollback inputs
      runs-on:
        description: The runner's label, or JSON such as `["self-hosted", "linux"]`.
        type: string
        default: ubuntu-latest
      environment:
        description: The GitHub environment that production's deploys and rollbacks run in.
        type: string
      account-id:
        description: The Cloudflare account. Needed only when the token sees more than one.
        type: string
      name:
        description: "The Worker's name. If unset: the repository's, else the bucket's, else the folder's."
        type: string
      bucket:
        description: "The R2 bucket. If unset: the name."
        type: string
      jurisdiction:
        description: "The bucket's R2 jurisdiction: default, eu, us, fedramp or fedramp-high."
        type: string
      s3-endpoint:
        description: "The S3 endpoint of the storage. If unset: the account's R2."
        type: string
      url:
        description: The origin where readers reach the Worker, if you attached it yourself. `build` gives it to a site that sets no `url`.
        type: string
      dry-run:
        description: Say what would happen, and change nothing.
        type: boolean
        default: false
      to:
        description: "The release to roll back to: its id or its commit, or the start of either. If unset: the previous one."
        type: string
      version:
        description: The version, which is served at `base-path/version/`. In YAML, quote it.
        type: string
      warm:
        description: Wait until the release answers, then request its changed pages.
        type: boolean
        default: true
      # end
    secrets:
      # generated: rollback secrets
      api-token:
        description: A Cloudflare API token.
        required: false
      access-key-id:
        description: "An S3 access key. If unset: derived from the API token."
        required: false
      secret-access-key:
        description: That key's secret.
        required: false
      admin-token:
        description: The Worker's secret for `_edge/invalidate`, `content` and `metrics`, which are closed without one.
        required: false
      account-id:
        description: The Cloudflare account, if you would rather not give it as an input.
        required: false
      checkout-token:
        description: A GitHub token for every checkout, if submodules or the Action's own repository are private. It must read the site's repository too.
        required: false
      # end
    outputs:
      url:
        description: Where the site is served.
        value: ${{ jobs.rollback.outputs.url }}
      release:
        description: The id of the live release.
        value: ${{ jobs.rollback.outputs.release }}

permissions: {}

jobs:
  rollback:
    environment:
      name: ${{ inputs.environment }}
      url: ${{ steps.rollback.outputs.url }}
    # generated: runs-on
    runs-on: ${{ (startsWith(inputs.runs-on, '[') || startsWith(inputs.runs-on, '{')) && fromJSON(inputs.runs-on) || inputs.runs-on }}
    # end
    timeout-minutes: 10
    permissions:
      contents: read
    outputs:
      url: ${{ steps.rollback.outputs.url }}
      release: ${{ steps.rollback.outputs.release }}
    steps:
      # generated: get the Action
      - name: Refuse a server that does not say where the workflow is from
        if: ${{ !fromJSON(toJSON(job)).workflow_sha }}
        run: echo "::error::The reusable workflows do not run on Enterprise Server. Use the Action in a job of your own." && exit 1
      - name: Get the Action at this workflow's own commit
        uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          repository: ${{ fromJSON(toJSON(job)).workflow_repository }}
          ref: ${{ fromJSON(toJSON(job)).workflow_sha }}
          path: .jekyll-edge-action
          token: ${{ secrets.checkout-token || github.token }}
          persist-credentials: false
      # end
      - name: Roll back
        id: rollback
        uses: ./.jekyll-edge-action
        with:
          command: rollback
          # generated: with rollback
          api-token: ${{ secrets.api-token }}
          account-id: ${{ secrets.account-id || inputs.account-id }}
          name: ${{ inputs.name }}
          bucket: ${{ inputs.bucket }}
          jurisdiction: ${{ inputs.jurisdiction }}
          s3-endpoint: ${{ inputs.s3-endpoint }}
          access-key-id: ${{ secrets.access-key-id }}
          secret-access-key: ${{ secrets.secret-access-key }}
          url: ${{ inputs.url }}
          dry-run: ${{ inputs.dry-run }}
          to: ${{ inputs.to }}
          version: ${{ inputs.version }}
          admin-token: ${{ secrets.admin-token }}
          warm: ${{ inputs.warm }}
          # end
