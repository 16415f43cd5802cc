import '../../src/app.module.js';
import { PROBLEMS } from '../../src/platform/problems/catalogue.js';
import { page, rowsOf } from './manual.js';

test('the errors page has every code with its status and title, and none that is gone', () => {
  const listed = rowsOf(page('errors')).map((cells) => cells.slice(0, 3).join(' '));
  const actual = [...PROBLEMS].map(([code, [status, title]]) => `\`${code}\` ${status} ${title}`);
  expect(listed.sort()).toEqual(actual.sort());
});
