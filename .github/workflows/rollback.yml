# Makes an earlier release live. It is in no concurrency group, so it neither waits for a deploy nor cancels one.
name: Roll back

on:
  workflow_call:
    inputs:
      version:
        description: "The version to roll back, if the site has versions."
        type: string
      to:
        description: "The release or commit to go back to. If unset, the previous release."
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
        required: true
      admin-token:
        description: The Worker's secret for its guarded routes.
        required: false

permissions: {}

jobs:
  rollback:
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: read
    steps:
      - name: Get the Action at this workflow's own commit
        uses: actions/checkout@v5
        with:
          repository: ${{ fromJSON(toJSON(job)).workflow_repository }}
          ref: ${{ fromJSON(toJSON(job)).workflow_sha }}
          path: .jekyll-edge-action
          persist-credentials: false
      - name: Roll back
        uses: ./.jekyll-edge-action
        with:
          command: rollback
          api-token: ${{ secrets.api-token }}
          admin-token: ${{ secrets.admin-token }}
          version: ${{ inputs.version }}
          to: ${{ inputs.to }}
          name: ${{ inputs.name }}
          bucket: ${{ inputs.bucket }}
          jurisdiction: ${{ inputs.jurisdiction }}
          account-id: ${{ inputs.account-id }}
