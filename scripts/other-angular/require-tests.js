// Jest succeeds when every test is skipped or filtered out.
module.exports = (results) => {
  if (results.numPassedTests + results.numFailedTests > 0) return results;
  console.error('No test ran.');
  return { ...results, success: false };
};
