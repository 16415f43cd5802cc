import { setTimeout as sleep } from 'node:timers/promises';
import { Api } from './api.js';
import { BACK_OFFICE } from './back-office.js';
import { BARGAINS, setTerms } from './bargains.js';
import { CHANNELS, joinChannels } from './channels.js';
import { DESK, furnishSuite } from './desk.js';
import { Dice } from './dice.js';
import { crashDatabase, FAULTS } from './faults.js';
import { Journal } from './journal.js';
import { LOSS_CHECKS } from './loss-checks.js';
import { until } from './patience.js';
import { PAYING } from './paying.js';
import { RECOVERY_CHECKS } from './recovery-checks.js';
import { SHOPPING, stockShelves } from './shopping.js';
import { UPLOADING } from './uploading.js';

const ERRANDS = [...SHOPPING, ...PAYING, ...BARGAINS, ...DESK, ...BACK_OFFICE, ...CHANNELS, ...UPLOADING];
const VISITORS = 6;
const ERRANDS_BETWEEN_FAULTS = 6;

/** The seed fixes each visitor's errands and the order of the faults. How they interleave is up to the machine. */
export async function soak(site, { seed, seconds, tell }) {
  await site.open();
  const journal = new Journal();
  const api = new Api(site, journal, new Dice(seed, 'set-up'));
  const shelves = {
    ...(await stockShelves(api, site)),
    ...(await setTerms(api)),
    ...(await furnishSuite(api)),
  };
  const run = {
    site,
    journal,
    api,
    shelves: { ...shelves, ...(await joinChannels(api, site, shelves)) },
  };

  let isOver = false;
  const visitors = Array.from({ length: VISITORS }, async (_, number) => {
    const own = { ...run, api: new Api(site, journal, new Dice(seed, `routing ${number}`)) };
    for (let round = 0; ; round++) {
      for (const errand of new Dice(seed, `errands ${number} ${round}`).shuffled(ERRANDS)) {
        if (isOver) return;
        const dice = new Dice(seed, `${errand.name} ${number} ${round}`);
        await journal.attempt(errand.name, () => errand(own, dice));
        journal.errands.push(errand);
      }
    }
  });
  const isMended = await journal.attempt('faults', () =>
    wreakHavoc(run, new Dice(seed, 'faults'), seconds, tell),
  );
  isOver = true;
  if (isMended) {
    await Promise.all(visitors);
    await inspect(run, tell);
  }
  // They go first, as the likely cause of the rest.
  for (const { name, mishaps } of site.instances) {
    journal.findings.unshift(...mishaps.map((mishap) => `${name}: ${mishap}`));
  }
  return { seed, faults: journal.faults, work: journal.work, findings: journal.findings };
}

async function inspect(run, tell) {
  const passes = (check) => {
    tell(`Checking: ${check.name}`);
    return run.journal.attempt(check.name, () => check(run));
  };
  // After one has failed, the others would only wait in vain.
  for (const check of RECOVERY_CHECKS) if (!(await passes(check))) break;
  for (const check of LOSS_CHECKS) await passes(check);
}

/** Every fault strikes at least once, and waits for work rather than for time, so a slow machine proves as much. */
async function wreakHavoc({ site, journal }, dice, seconds, tell) {
  const end = Date.now() + seconds * 1000;
  const someWork = () => {
    const goal = journal.errands.length + ERRANDS_BETWEEN_FAULTS;
    return until('the shop does some work', () => journal.errands.length >= goal);
  };
  const strike = async (fault) => {
    await someWork();
    await sleep(dice.int(0, 200));
    tell(`Fault: ${fault.name}`);
    await fault(site, dice);
    journal.faults[fault.name] = (journal.faults[fault.name] ?? 0) + 1;
  };

  do {
    for (const fault of dice.shuffled(FAULTS)) await strike(fault);
  } while (Date.now() < end && journal.findings.length === 0);
  // After the last kill, so that both instances have something to recover from.
  await strike(crashDatabase);
  await someWork();
  await until('every errand has been run', () => new Set(journal.errands).size === ERRANDS.length);
}
