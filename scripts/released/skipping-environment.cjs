// Extends a Jest environment so that it skips the tests that are left out by title. Jest's own name
// filter cannot be limited to one file.
const titlesOf = (block) => (block.parent ? [...titlesOf(block.parent), block.name] : []);

module.exports = (TestEnvironment) =>
  class extends TestEnvironment {
    #titles;

    constructor(config, context) {
      super(config, context);
      this.#titles = config.projectConfig.testEnvironmentOptions.leftOut
        .filter(({ path }) => path === context.testPath)
        .map(({ title }) => title);
    }

    handleTestEvent({ name, test }) {
      if (name !== 'test_start') return;
      if (this.#titles.includes(test.name) || this.#titles.includes(titlesOf(test).join(' '))) {
        test.mode = 'skip';
      }
    }
  };
