name: Test and publish

on:
  push:
    branches: ["**"]
  pull_request:
  release:
    types: [published]
  workflow_dispatch:

permissions: {}

# Runs for one branch take turns, so that an older commit is never published over a newer one.
concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    permissions:
      contents: read
    # `cargo xtask` installs its browsers from Debian's packages, which Ubuntu lacks. In the container it runs as root.
    # Rust's version is fixed, since a new Clippy brings new warnings. Browsers need more shared memory than the default.
    container:
      image: rust:1.95-bookworm
      options: --init --shm-size=2g
    env:
      EPILAB_CACHE: /var/cache/epilab
      CARGO_INCREMENTAL: "0"
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 20
          package-manager-cache: false
      - uses: actions/cache@v5
        with:
          path: |
            ${{ env.EPILAB_CACHE }}
            /usr/local/cargo/registry
            /root/.npm
          key: epilab-${{ hashFiles('.github/workflows/ci.yml') }}-${{ hashFiles('Cargo.lock', 'package-lock.json', 'crates/xtask/src/**') }}
          restore-keys: epilab-${{ hashFiles('.github/workflows/ci.yml') }}-
      # GitHub gives the container a home folder that belongs to another user, and Firefox will not start as root in that.
      - name: Build and test
        run: HOME=/root .ci/run
      - uses: actions/upload-artifact@v6
        if: failure()
        with:
          name: test-results
          path: test-results
          if-no-files-found: ignore
          retention-days: 7
      - uses: actions/upload-pages-artifact@v4
        with:
          path: dist/site
      - uses: actions/upload-artifact@v6
        with:
          name: single-file
          path: dist/epilab.html
          if-no-files-found: error

  pages:
    if: github.ref == format('refs/heads/{0}', github.event.repository.default_branch)
    needs: test
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v4

  release:
    if: github.event_name == 'release'
    needs: test
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v7
        with:
          name: single-file
      - name: Attach epilab.html
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
          TAG: ${{ github.event.release.tag_name }}
        run: gh release upload "$TAG" epilab.html --clobber
