# Source this file. Angular 22 needs Node 22 or later, whatever runs the rest of the checks.

# Installs Node 24 from the npm registry into the absolute folder $1, unless a working one is there,
# and puts it first on PATH.
use_node_24() {
  local package bin
  package=node-$(node -p 'process.platform + "-" + process.arch')
  bin=$1/node_modules/$package/bin
  if ! "$bin/node" --version >/dev/null 2>&1; then
    rm -rf "$1/node_modules"
    npm install --prefix "$1" --no-audit --no-fund "$package@24"
  fi
  PATH=$bin:$PATH
}
