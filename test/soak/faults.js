// Each fault strikes, lasts for a while, and is mended before it returns.
import { setTimeout as sleep } from 'node:timers/promises';

const outage = (dice) => sleep(dice.int(300, 1200));

async function killInstance(site, dice) {
  const instance = dice.pick(site.instances);
  await instance.kill();
  await instance.start();
}

async function restartDatabase(site, dice) {
  await site.database.stop();
  await outage(dice);
  await site.database.start();
}

export async function crashDatabase(site, dice) {
  await site.crashDatabase();
  await outage(dice);
  await site.database.start();
}

async function loseStorage({ s3 }, dice) {
  const mended = outage(dice).then(() => (s3.fault = null));
  const drop = (request, reply) => {
    reply.hijack();
    request.raw.socket.destroy();
  };
  const refuse = (_request, reply) => reply.code(503).send();
  const stall = (request, reply) => mended.then(() => drop(request, reply));
  s3.fault = dice.pick([drop, refuse, stall]);
  await mended;
}

/** For longer than Stripe's SDK tries again by itself. */
async function loseStripe({ stripe }, dice) {
  stripe.fault = dice.pick(['outage', 'lost answers']);
  await sleep(dice.int(1500, 3000));
  stripe.fault = undefined;
}

/** Both at once, since neither holds up a request. */
async function loseMailAndChannel({ smtp, channel }, dice) {
  channel.fault = dice.pick([
    '<html>Down for maintenance',
    'BEGIN:VCALENDAR\r\n',
    (response) => response.destroy(),
  ]);
  await smtp.stop();
  await outage(dice);
  await smtp.start();
  channel.fault = undefined;
}

/** What a failed upload would write down for the sweep has nowhere to go either. */
async function loseStorageAndDatabase(site, dice) {
  await Promise.all([loseStorage(site, dice), crashDatabase(site, dice)]);
}

export const FAULTS = [
  killInstance,
  restartDatabase,
  loseStorage,
  loseStorageAndDatabase,
  loseStripe,
  loseMailAndChannel,
];
