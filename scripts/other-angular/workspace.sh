# Source this file. It sets up a copy of the workspace that has another version of Angular.

# Enters the copy for $1, which is `22` or `lowest`, with the library as it is in the working tree.
# The packages are kept between runs: delete out-tsc/angular-22 to get the latest 22.x.
enter_workspace() {
  local repo work installed
  repo=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
  work=$repo/out-tsc/angular-$1
  mkdir -p "$work"
  cd "$work"
  if [[ $1 == 22 ]]; then
    source "$repo/scripts/use-node-24.sh"
    use_node_24 "$work/node"
  fi

  node "$repo/scripts/other-angular/manifest.mjs" "$1" >package.json
  # This is written last, so that an interrupted install is not taken for a finished one.
  installed=node_modules/.installed-manifest
  if ! cmp -s package.json "$installed"; then
    rm -rf node_modules package-lock.json
    npm install --no-audit --no-fund
    cp package.json "$installed"
  fi

  rm -rf integration projects scripts test tsconfig*.json
  mkdir integration projects scripts
  cp -R "$repo/integration/saved-state" integration
  cp -R "$repo/projects/ngx-view-model" projects
  cp -R "$repo/scripts/other-angular" scripts
  cp -R "$repo/test" "$repo"/tsconfig*.json "$repo/angular.json" "$repo/jest.config.js" .
  echo "Angular $(node -p 'require("@angular/core/package.json").version')"
}
