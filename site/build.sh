#!/usr/bin/env bash
# Builds the manual and the reference into dist/site.
set -euo pipefail
cd "$(dirname "$0")"
npm ci --no-audit --no-fund

# VitePress finds its packages from the folder of each page, so the pages are copied here.
rm -rf pages
mkdir -p pages/public
cp -R ../docs ../CHANGELOG.md ../CONTRIBUTING.md pages
cp ../README.md pages/index.md
cp ../llms.txt pages/public
(cd .. && npm run reference -- --out site/pages/public/reference)
npx vitepress build
