import Sequencer from '@jest/test-sequencer';

const LONG =
  /test.(soak.soak|docs.commands|releases.contract|package.scripting|files.faults|browser.guest|browser.products)\.test/;

/** On a first run Jest goes by a file's size, and would end with one core waiting for a short file's long test. */
export default class LongFilesFirst extends Sequencer {
  sort(files) {
    return super.sort(files).sort((a, b) => LONG.test(b.path) - LONG.test(a.path));
  }
}
