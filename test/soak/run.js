// npm run soak -- [--seed N] [--seconds N] [--json]
import { randomInt } from 'node:crypto';
import { parseArgs } from 'node:util';
import { Site } from './site.js';
import { soak } from './soak.js';

const SHOWN_FINDINGS = 20;

const { values } = parseArgs({
  options: {
    seed: { type: 'string', default: String(randomInt(1e9)) },
    seconds: { type: 'string', default: '120' },
    json: { type: 'boolean', default: false },
  },
});
for (const name of ['seed', 'seconds']) {
  if (/^\d+$/.test(values[name])) continue;
  console.error(`--${name} must be a whole number.`);
  process.exit(2);
}
const [seed, seconds] = [Number(values.seed), Number(values.seconds)];

const site = new Site();
for (const signal of ['SIGINT', 'SIGTERM']) {
  process.once(signal, () => site.close().finally(() => process.exit(130)));
}
console.error(`Soaking for ${seconds} s with the seed ${seed}.`);
const report = await soak(site, { seed, seconds, tell: console.error }).finally(() => site.close());

const listed = (counts) =>
  Object.entries(counts)
    .map(([name, count]) => `${name}: ${count}`)
    .join(', ');
const { work, faults, findings } = report;
const text = [
  `Faults: ${listed(faults)}`,
  `Work: ${listed(work)}`,
  ...[...new Set(findings)].slice(0, SHOWN_FINDINGS).map((finding) => `- ${finding}`),
  findings.length > 0 ? `FAILED with ${findings.length} findings (seed ${seed}).` : 'Nothing was lost.',
].join('\n');
process.stdout.write(`${values.json ? JSON.stringify(report) : text}\n`, () =>
  process.exit(findings.length > 0 ? 1 : 0),
);
