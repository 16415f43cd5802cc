import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { node } from '../docs/manual.js';
import { scratchFolder } from '../support/test-run.js';

/** Checks a tree whose files each import a type from the file that is named. */
function checkFloors(files) {
  const root = scratchFolder();
  for (const [file, target] of Object.entries(files)) {
    const place = path.join(root, 'src', file);
    mkdirSync(path.dirname(place), { recursive: true });
    writeFileSync(place, `${target ? `import type { T as U } from '${target}';` : ''} export type T = 1;`);
  }
  return node([path.resolve('scripts/check-floors.js'), 'src'], root);
}

const FLOORS = {
  'shop/top/a.ts': '../middle/deep/b.js',
  'shop/middle/deep/b.ts': null,
  'shop/middle/c.ts': '../bottom/d.js',
  'shop/bottom/d.ts': null,
};

test('folders may import downward, and a folder and its parent each other', async () => {
  const files = { ...FLOORS, 'shop/e.ts': './top/a.js', 'shop/bottom/f.ts': '../e.js' };
  expect(await checkFloors(files)).toMatchObject({ code: 0, stderr: '' });
});

test('a circle of folders is refused, though no file is in one', async () => {
  const { code, stderr } = await checkFloors({ ...FLOORS, 'shop/bottom/f.ts': '../top/a.js' });
  expect(code).toBe(1);
  expect(stderr.trim().split('\n  ')).toEqual([
    'These folders import each other in a circle:',
    'src/shop/bottom/f.ts imports src/shop/top/a.ts',
    'src/shop/middle/c.ts imports src/shop/bottom/d.ts',
    'src/shop/top/a.ts imports src/shop/middle/deep/b.ts',
  ]);
});
