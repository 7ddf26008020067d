module.exports = require('./skipping-environment.cjs')(
  require('jest-environment-jsdom').TestEnvironment,
);
