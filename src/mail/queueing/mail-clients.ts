import { Injectable } from '@nestjs/common';
import { AsyncLocalStorage } from 'node:async_hooks';
import { clientOf, HttpPlugins } from '../../platform/index.js';
import { MailSettings } from '../mail.settings.js';
import { type Limits, UNLIMITED } from './mail-queue.js';

/** Knows whose request is causing a mail, which the events don't say. */
@Injectable()
export class MailClients {
  private readonly clients = new AsyncLocalStorage<string | null>();

  constructor(plugins: HttpPlugins, settings: MailSettings) {
    if (!settings.SMTP_URL) return;
    plugins.add((fastify) => {
      fastify.addHook('preHandler', (request, _reply, done) => {
        if (request.method === 'POST') this.clients.run(request.isUnlimited ? null : clientOf(request), done);
        else done();
      });
    });
  }

  /** Staff, commands and schedules have none. */
  get limits(): Limits {
    const client = this.clients.getStore();
    return client ? { isLimited: true, client } : UNLIMITED;
  }
}
