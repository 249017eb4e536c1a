name: Site
on:
  push: { branches: [main, "release/*"] }
  pull_request: { types: [opened, synchronize, reopened, closed] }
  schedule: [{ cron: "17 3 * * 1" }]
  workflow_dispatch:
    inputs:
      rollback: { type: boolean, description: Roll back instead of deploying }
      version: { description: The version to roll back }
permissions: { contents: read, pull-requests: write, deployments: write }
jobs:
  site:
    uses: OWNER/jekyll-edge-action/.github/workflows/site.yml@v1
    with: { versions: dev=main, branches: "release/*" }
    secrets: { api-token: "${{ secrets.CLOUDFLARE_API_TOKEN }}" }
