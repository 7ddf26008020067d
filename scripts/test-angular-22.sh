#!/usr/bin/env bash
# Runs the library's specs, as they are in the working tree, on Angular 22. Arguments go to Jest.
# The packages are kept between runs: delete out-tsc/angular-22 to get the latest 22.x.
set -euo pipefail
repo=$(cd "$(dirname "$0")/.." && pwd)
work=$repo/out-tsc/angular-22
source "$repo/scripts/use-node-24.sh"
mkdir -p "$work"
cd "$work"
use_node_24 "$work/node"

node "$repo/scripts/angular-22/manifest.mjs" >package.json
# Written last, so that an interrupted install is not taken for a finished one.
installed=node_modules/.installed-manifest
if ! cmp -s package.json "$installed"; then
  rm -rf node_modules package-lock.json
  npm install --no-audit --no-fund
  cp package.json "$installed"
fi

rm -rf projects scripts test tsconfig*.json
mkdir projects scripts
cp -R "$repo/projects/ngx-view-model" projects
cp -R "$repo/scripts/angular-22" scripts
cp -R "$repo/test" "$repo"/tsconfig*.json "$repo/jest.config.js" .
exec node node_modules/jest/bin/jest.js --config scripts/angular-22/jest.config.js "$@"
