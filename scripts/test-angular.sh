#!/usr/bin/env bash
# Runs the library's specs, as they are in the working tree, on another version of Angular.
# The first argument is `22`, or `lowest` for the start of the peer ranges. The others go to Jest.
set -euo pipefail
if [[ ${1:-} != 22 && ${1:-} != lowest ]]; then
  echo "Usage: $0 22|lowest [Jest arguments]" >&2
  exit 2
fi
source "$(dirname "$0")/other-angular/workspace.sh"
enter_workspace "$1"
exec node node_modules/jest/bin/jest.js --config scripts/other-angular/jest.config.js "${@:2}"
