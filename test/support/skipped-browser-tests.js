import { chromiumPath } from './chromium.js';

/** A reporter that says, last of all, why the tests of the pages didn't run. */
export default class SkippedBrowserTests {
  onRunComplete(_contexts, { testResults }) {
    const files = testResults.filter(({ testFilePath }) => /test[\\/]browser/.test(testFilePath));
    const skipped = files.reduce((sum, { numPendingTests }) => sum + numPendingTests, 0);
    if (!chromiumPath && skipped > 0)
      console.error(
        `\nSkipped ${skipped} tests of the pages: no browser was found. Install Chromium, or set CHROMIUM_PATH.`,
      );
  }
}
