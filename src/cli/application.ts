import type { INestApplicationContext } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { AppModule, SETTINGS } from '../app.module.js';
import {
  createLogger,
  loadOwnModules,
  NestLogger,
  PlatformSettings,
  settingsWarnings,
} from '../platform/index.js';

/** Every module's settings are checked before anything is started or created. */
export async function checkSettings(): Promise<PlatformSettings> {
  for (const warning of settingsWarnings(SETTINGS)) console.error(`holdfast: warning: ${warning}`);
  // They may bring payment methods, which a setting can then name.
  await loadOwnModules();
  for (const Group of SETTINGS) new Group();
  return new PlatformSettings();
}

/** Runs a command's work with the services that the routes use, but no server, schedules or workers. */
export async function withApplication<Result>(
  work: (app: INestApplicationContext) => Promise<Result>,
): Promise<Result> {
  const { LOG_LEVEL } = await checkSettings();
  // Standard output is for the command's result.
  const logger = await createLogger(LOG_LEVEL === 'info' ? 'warn' : LOG_LEVEL, process.stderr);
  const app = await NestFactory.createApplicationContext(AppModule, {
    logger: new NestLogger(logger),
    abortOnError: false,
  });
  try {
    return await work(app);
  } finally {
    await app.close();
  }
}
