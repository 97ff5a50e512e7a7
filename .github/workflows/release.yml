name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: write

jobs:
  release:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 20
      - name: The tag names the version
        run: test "$GITHUB_REF_NAME" = "v$(node -p 'require("./package.json").version')"
      - run: npx -y pnpm@10 install
      - run: npx -y pnpm@10 release
      - run: node tools/smoke/run.js --tarball release/*.tgz npm
      - run: gh release create "$GITHUB_REF_NAME" release/* --notes "See CHANGELOG.md."
        env:
          GH_TOKEN: ${{ github.token }}
