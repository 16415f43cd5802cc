import { randomUUID } from 'node:crypto';
import { eventsIn } from './calendars.js';
import { ok } from './client.js';
import { MailServer } from './smtp-server.js';
import { query } from './stock.js';
import { eventually } from './waiting.js';

export const DESK = 'desk@hotel.example';

export const newAddress = () => `${randomUUID()}@example.com`;

export const eventsOf = ({ attachments }) =>
  attachments.flatMap(({ content }) => eventsIn(content.toString()));

/** An SMTP server for the tests of this file. `env` is for the shop that sends through it. */
export function useMailServer() {
  const smtp = new MailServer();
  beforeAll(() => smtp.start());
  afterEach(() => {
    smtp.judge = () => undefined;
    return smtp.start();
  });
  afterAll(() => smtp.stop());
  const env = () => ({
    SMTP_URL: smtp.url,
    MAIL_FROM: 'Hotel Sample <mail@hotel.example>',
    MAIL_STAFF_TO: DESK,
    MAIL_RETRY_SECONDS: '1',
    MAIL_SWEEP_CRON: '* * * * * *',
    MAIL_LIMIT_PER_CLIENT: '0',
    SHOP_NAME: 'Hotel Sample',
  });
  return { smtp, env };
}

export function mailOf(shop, smtp) {
  const log = async (filter) =>
    (await ok(shop.admin.get(`/api/emails${query({ limit: 100, ...filter })}`))).data.reverse();
  /** Returns once nothing is waiting to be queued or sent, so that what hasn't come never will. */
  const drained = () =>
    eventually(async () => {
      const waiting = await shop.sql(
        `SELECT 1 FROM emails WHERE status = 'pending'
         UNION ALL SELECT 1 FROM graphile_worker.jobs WHERE task_identifier = 'answer-mail-request'`,
      );
      expect(waiting).toEqual([]);
    });
  return {
    log,
    drained,
    templatesOf: async ({ id }) => (await log({ order_id: id })).map(({ template }) => template),
    /** The one mail to that address whose subject matches. */
    one: (address, subject = /./) =>
      eventually(() => {
        const found = smtp.to(address).filter((mail) => subject.test(mail.subject));
        expect(found).toHaveLength(1);
        return found[0];
      }),
  };
}
