name: Site
on:
  push: { branches: [main, "release/*"] }
  pull_request: { types: [opened, synchronize, reopened, closed] }
  workflow_call: # by the schedule's file
  workflow_dispatch:
    inputs:
      force: { type: boolean, description: "Override a safety refusal, or confirm an erasure" }
      rollback: { type: boolean, description: Roll back instead of deploying }
      version: { description: The version to roll back }
      to: { description: "The release to go back to, if not the previous" }
      remove: { description: "A version to remove, instead" }
      redirect-to: { description: "The version that its URLs then lead to, if not the default" }
      erase: { description: "URLs to take out of every release for good, instead" }
      doctor: { type: boolean, description: "Check the token, the account and the site instead" }
permissions: { actions: read, contents: read, pull-requests: write, deployments: write }
jobs:
  site:
    uses: OWNER/jekyll-edge-action/.github/workflows/site.yml@v1
    with: { versions: dev=main, branches: "release/*", alias-mode: serve }
    secrets: { api-token: "${{ secrets.CLOUDFLARE_API_TOKEN }}" }
