const { VERSION } = require('@angular/core');

if (VERSION.major !== '22') {
  throw new Error(`Expected to run on Angular 22, but this is ${VERSION.full}.`);
}
