#!/usr/bin/env bash
# Installs the built package as a new user would: the tarball into a new Angular 21 application and
# a new Angular 22 one, then this repository's last commit through git.
# The tutorial is followed in both, while they are still as `ng new` left them.
set -euo pipefail
repo=$(cd "$(dirname "$0")/.." && pwd)
source "$repo/scripts/use-node-24.sh"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export NG_CLI_ANALYTICS=false
cd "$work"
tarball=$work/$(npm pack --silent "$repo/dist/ngx-view-model")

# Generates each kind, puts every entry point on screen, builds and tests.
try_package() {
  rm -rf src/app/shop src/app/app.spec.ts
  npx ng add ngx-view-model --skip-confirmation
  for kind in query plain state async; do
    npx ng generate ngx-view-model:vm "shop/${kind}Item" --kind=$kind --component
    npx ng generate ngx-view-model:vm "shop/${kind}Model" --kind=$kind --flat=false
    test -e "src/app/shop/$kind-model/$kind-model-vm.spec.ts"
  done
  npx ng generate ngx-view-model:vm shop/bare --component --flat --skip-tests --defaults
  test "$(echo src/app/shop/bare*)" = 'src/app/shop/bare-vm.ts src/app/shop/bare.ts'
  npx ng generate ngx-view-model:view-model shop/alone --interactive=false
  test -e src/app/shop/alone-vm.ts
  test ! -e src/app/shop/alone.ts
  if npx ng generate ngx-view-model:view-model shop/alone --kind=state --force; then
    echo 'The generator overwrote a file.' >&2
    exit 1
  fi
  cp "$repo/scripts/consumer-app.ts.template" src/app/app.ts
  cp "$repo/scripts/consumer-injection.spec.ts.template" src/app/injection.spec.ts
  npx ng build
  npx ng test --watch=false
}

new_app() {
  npx --yes "@angular/cli@$1" new "app$1" --defaults --skip-git --skip-install --ssr=false
  cd "app$1"
  # The CLI asks for its own patch release of each package, which a registry may not have yet.
  sed -i -E "s|(\"@angular/[a-z-]+\": \")[^\"]+|\1^$1|" package.json
  npm install "$tarball"
}

(
  new_app 21
  "$repo/scripts/check-tutorial.sh"
  try_package
  npm uninstall ngx-view-model
  npm install "git+file://$repo"
  try_package
)
(
  use_node_24 "$work/node"
  new_app 22
  "$repo/scripts/check-tutorial.sh"
  try_package
)
