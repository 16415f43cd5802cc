import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import type { AddressInfo } from 'node:net';
import { setFlagsFromString } from 'node:v8';
import { FirstAdmin } from '../../accounts/index.js';
import { PageUrls } from '../../pages/index.js';
import {
  Broadcast,
  claimablePort,
  createLogger,
  errorCode,
  errorMessage,
  JobQueue,
  leaseDatabase,
  migrate,
  type PlatformSettings,
  PublicUrl,
  Scheduler,
  StartError,
} from '../../platform/index.js';
import { loadSchema } from '../../schema.js';
import { createServer } from '../../server.js';
import { checkSettings } from '../application.js';

const SHUTDOWN_GRACE_MS = 30_000;

export async function run({ demo = false }: { demo?: boolean }): Promise<void> {
  const settings = await checkSettings();
  keepRequestsYoung();
  const stopped = stopSignal();
  await claimablePort(settings.HOST, settings.PORT).catch((error: unknown) => refusePort(error, settings));

  const database = await leaseDatabase(settings, { create: true });
  await migrate(database.url, await loadSchema());
  const logger = await createLogger(settings.LOG_LEVEL, process.stdout);
  const app = await createServer(logger);
  // From here on the application holds a lease of its own.
  await database.release();
  try {
    await start(app, settings, demo);
    await stopped;
  } finally {
    await stop(app);
  }
}

async function start(app: NestFastifyApplication, settings: PlatformSettings, demo: boolean): Promise<void> {
  const admin = await app.get(FirstAdmin).ensure();
  if (admin?.randomPassword) {
    const { email, randomPassword } = admin;
    console.log(`Created the admin ${email} with the password ${randomPassword} (shown only now)`);
  }
  const tour = demo ? await (await import('../demo/demo.js')).loadDemo(app) : undefined;
  // A route that can't be set up fails here, where it isn't taken for a fault of the port.
  await app.getHttpAdapter().getInstance().ready();
  await app.get(Broadcast).start();
  await app.get(JobQueue).start();
  app.get(Scheduler).start();

  await app.listen(settings.PORT, settings.HOST).catch((error: unknown) => refusePort(error, settings));
  const { port } = app.getHttpServer().address() as AddressInfo;
  const publicUrl = app.get(PublicUrl);
  publicUrl.listeningOn(port);
  if (tour) console.log(tour(publicUrl.base));
  const pages = app.get(PageUrls);
  if (pages.console) console.log(`Console:     ${pages.console}`);
  if (pages.guestPages) console.log(`Guest pages: ${pages.guestPages}`);
  console.log(`Holdfast is listening on port ${port}: ${publicUrl.base}/api/docs`);
}

/** Requests in flight finish first, while the services that they use are still up. */
async function stop(app: NestFastifyApplication): Promise<void> {
  const server = app.getHttpServer();
  const reaper = setInterval(() => server.closeIdleConnections(), 50);
  const deadline = setTimeout(() => server.closeAllConnections(), SHUTDOWN_GRACE_MS);
  await app.getHttpAdapter().getInstance().close();
  clearInterval(reaper);
  clearTimeout(deadline);
  await app.close();
}

/**
 * V8 takes what lives through a wait for the database to be long-lived, and allocates its like in the old
 * generation from then on. There it keeps every row that it points to from being collected cheaply.
 */
function keepRequestsYoung(): void {
  setFlagsFromString('--no-allocation-site-pretenuring');
}

/** The listeners stay, because a terminal's Ctrl-C arrives twice under npm: directly, and passed on. */
function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ['SIGTERM', 'SIGINT', 'SIGHUP']) process.on(signal, () => resolve());
  });
}

function refusePort(error: unknown, { HOST, PORT }: PlatformSettings): never {
  const reason = errorCode(error) === 'EADDRINUSE' ? 'it is already in use' : errorMessage(error);
  throw new StartError(`Can't listen on PORT ${PORT} of HOST ${HOST}: ${reason}.`);
}
