import { execFile, spawnSync } from 'node:child_process';
import { promisify } from 'node:util';
import { useShop } from '../support/shop.js';
import { page } from './manual.js';

const blocksOf = (text) => [...text.matchAll(/```sh\n(.*?)```/gs)].map(([, block]) => block);
const [API] = /^api\(\) .*$/m.exec(page('products'));

const settingsIn = (text) =>
  Object.fromEntries([...text.matchAll(/^(\w+)=(.*)$/gm)].map(([, name, value]) => [name, value]));

/** Each section with a script, and the settings that it names before that. */
const sections = ['fees', 'discounts', 'shipping', 'tax']
  .flatMap((name) => page(name).split(/^##? (?=[A-Z])/m))
  .map((section) => ({ title: section.split('\n')[0], blocks: blocksOf(section) }))
  .filter(({ blocks }) => blocks.length > 0)
  .map(({ title, blocks }) => ({
    title,
    script: `${API}\n${blocks.at(-1)}`,
    settings: blocks.slice(0, -1).join(''),
  }));

/** A guide is one script. */
const guides = ['hotel', 'rentals'].map(page).map((text) => ({
  title: text.split('\n')[0].slice(2),
  script: blocksOf(text).join(''),
  settings: /```ini\n(.*?)```/s.exec(text)[1],
}));

const hasTools = spawnSync('bash', ['-c', 'type curl jq']).status === 0;

(hasTools ? describe : describe.skip).each([...sections, ...guides])(
  'the example under "$title"',
  ({ script, settings }) => {
    const shop = useShop(settingsIn(settings));

    test('prints what the manual says', async () => {
      const program = script.replace('http://127.0.0.1:9300', shop.url);
      const env = { PATH: process.env.PATH, TOKEN: shop.admin.token };
      const { stdout } = await promisify(execFile)('bash', ['-ec', program], { env });

      expect(stdout.trim().split('\n')).toEqual([...script.matchAll(/^# (.*)$/gm)].map(([, line]) => line));
    });
  },
);
