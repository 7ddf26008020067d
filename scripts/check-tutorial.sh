#!/usr/bin/env bash
# Run this in a new Angular application that has the package installed. It follows the tutorial
# there: every step must compile, and the last must build and pass its tests. src/ is put back.
set -euo pipefail
repo=$(cd "$(dirname "$0")/.." && pwd)
test -e src/app/app.config.ts
steps=$(mktemp -d tutorial-steps.XXXXXX)
cp -R src "$steps/new"
trap 'rm -rf src && mv "$steps/new" src && rm -rf "$steps"' EXIT

# Each step is kept as a copy of src/, so that one run of the compiler checks them all.
for step in "$repo"/tutorial/*/; do
  cp -R "$step/src" .
  cp -R src "$steps/step-$(basename "$step")"
done
cat >"$steps/tsconfig.json" <<'JSON'
{
  "extends": "../tsconfig.app.json",
  "compilerOptions": { "noEmit": true, "rootDir": "." },
  "include": ["step-*/**/*.ts"],
  "exclude": ["**/*.spec.ts"]
}
JSON
npx ngc -p "$steps/tsconfig.json"

npx ng build
npx ng test --watch=false
