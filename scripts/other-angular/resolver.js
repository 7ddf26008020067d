// The copy sits inside the workspace, so a package that it lacks would be found in the workspace's
// node_modules, and would load the workspace's Angular. If Jest cannot find a package that the
// workspace has, take it out of NOT_FOR_SPECS in manifest.mjs.
const { isAbsolute, resolve, sep } = require('node:path');

const copy = resolve(__dirname, '../..') + sep;

module.exports = (request, options) => {
  const path = options.defaultResolver(request, options);
  if (isAbsolute(path) && !path.startsWith(copy)) {
    throw new Error(`${request} is not installed for this version of Angular.`);
  }
  return path;
};
