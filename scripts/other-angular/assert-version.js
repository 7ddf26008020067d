const { VERSION } = require('@angular/core');
const { dependencies } = require('../../package.json');

// The copy's manifest asks for a whole major version, as in `^22`, or for one exact version.
const wanted = dependencies['@angular/core'];

if (wanted !== VERSION.full && wanted !== `^${VERSION.major}`) {
  throw new Error(`Expected to run on Angular ${wanted}, but this is ${VERSION.full}.`);
}
