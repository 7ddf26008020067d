#!/usr/bin/env bash
# Builds integration/saved-state with Angular 22 and serves it on the port $1, for the browser tests.
set -euo pipefail
source "$(dirname "$0")/other-angular/workspace.sh"
enter_workspace 22
NG_CLI_ANALYTICS=false node node_modules/@angular/cli/bin/ng.js build saved-state -c zoneless
exec node dist/saved-state/zoneless/server/server.mjs "$1"
