import fc from 'fast-check';
import { inspect } from 'node:util';
import { expectCleanAudit } from '../support/stock.js';
import { ROUTES } from './routes.js';
import { Spoilers, withChange } from './spoilers.js';
import { useStage } from './stage.js';

/** How many bad requests a route gets for each of its fields. */
const DEPTH = Number(process.env.TEST_DEPTH ?? 1);
const TIME_LIMIT_MS = 120_000 * DEPTH;

/** Things that a request may name in the wrong place. The callers are not among them, as they must last. */
const DECOYS = [
  'product',
  'master',
  'bundle',
  'room',
  'pool',
  'draft',
  'category',
  'file',
  'picture',
  'deletedAddress',
  'userAddressLink',
  'guestCartCheckedOut',
  'order',
  'someone',
];

const stage = useStage();
let spoilers;

beforeAll(async () => {
  const ids = await stage.things.fill(DECOYS.map((name) => `:${name}`));
  spoilers = new Spoilers(stage.operations, stage.website.url, ids);
});

const isReading = ({ sample }) => ['GET', 'HEAD'].includes(sample.method);
const withTitles = (routes) => routes.map((route) => [route.title, route]);

/** Something is wrong unless the answer is a success, or a refusal that gives its cause. */
function faultIn({ method }, { status, type, text }) {
  if (status < 400 || (status < 500 && method === 'HEAD')) return undefined;
  const isProblem = status < 500 && type?.startsWith('application/problem+json') && JSON.parse(text).detail;
  return isProblem ? undefined : `${status} ${text}`;
}

async function survivesBadInput(_title, route) {
  const { fieldCount = 0, changes } = spoilers.for(route.sample) ?? {};
  const seed = fc.readConfigureGlobal().seed + ROUTES.indexOf(route);
  const tries = changes ? fc.sample(fc.noBias(changes), { seed, numRuns: fieldCount * DEPTH }) : [];
  const faults = [];
  let good;
  for (const spoiled of [[], ...tries]) {
    good ??= await stage.requestFor(route);
    const answer = await stage.send(route.allowed.at(-1), spoiled.reduce(withChange, good));
    const fault = faultIn(good, answer);
    if (fault)
      faults.push(`${inspect(spoiled, { depth: 4, maxStringLength: 80, maxArrayLength: 5 })}: ${fault}`);
    // What has been deleted, paid or checked out would turn the next request away at the door.
    if (answer.status < 300 && ['POST', 'DELETE'].includes(good.method)) good = undefined;
  }
  expect(faults).toEqual([]);
}

// Reading goes first, because a change that names a decoy may well delete it.
test.each(withTitles([...ROUTES.filter(isReading), ...ROUTES.filter((route) => !isReading(route))]))(
  '%s gives bad input a clear answer',
  survivesBadInput,
  TIME_LIMIT_MS,
);

test('whatever was accepted can be listed again, and the stock still adds up', async () => {
  const lists = ROUTES.filter(({ title }) => /^GET \/api\/[\w-]+$/.test(title));
  for (const { sample } of lists) {
    for (let cursor = ''; cursor != null;) {
      const { status, text } = await stage.send('admin', { ...sample, query: { limit: 100, cursor } });
      expect([sample.segments, status]).toEqual([sample.segments, 200]);
      cursor = JSON.parse(text).next_cursor;
    }
  }
  await expectCleanAudit(stage.shop);
});
