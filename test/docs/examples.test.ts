import { execFile, spawnSync } from 'node:child_process';
import { promisify } from 'node:util';
import { useShop } from '../support/shop.js';
import { page } from './manual.js';

const blocksOf = (text) => [...text.matchAll(/```sh\n(.*?)```/gs)].map(([, block]) => block);
const [API] = /^api\(\) .*$/m.exec(page('products'));

/** Each section with a script, and the settings that it names before that. */
const examples = ['fees', 'discounts', 'shipping', 'tax']
  .flatMap((name) => page(name).split(/^##? (?=[A-Z])/m))
  .map((section) => ({ title: section.split('\n')[0], blocks: blocksOf(section) }))
  .filter(({ blocks }) => blocks.length > 0);

const hasTools = spawnSync('bash', ['-c', 'type curl jq']).status === 0;

(hasTools ? describe : describe.skip).each(examples)('the example under "$title"', ({ blocks }) => {
  const script = blocks.at(-1);
  const settings = blocks
    .slice(0, -1)
    .join('')
    .matchAll(/^(\w+)=(.*)$/gm);
  const shop = useShop(Object.fromEntries([...settings].map(([, name, value]) => [name, value])));

  test('prints what the manual says', async () => {
    const program = `${API.replace('http://127.0.0.1:9300', shop.url)}\n${script}`;
    const env = { PATH: process.env.PATH, TOKEN: shop.admin.token };
    const { stdout } = await promisify(execFile)('bash', ['-ec', program], { env });

    expect(stdout.trim().split('\n')).toEqual([...script.matchAll(/^# (.*)$/gm)].map(([, line]) => line));
  });
});
