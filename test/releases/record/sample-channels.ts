import { item } from '../../support/carts.js';
import { ChannelServer, event } from '../../support/channel.js';
import { ok } from '../../support/client.js';
import { inHours } from '../../support/desk.js';
import { mailOf } from '../../support/mail.js';
import { MailServer } from '../../support/smtp-server.js';
import { createRoom, day, days, NIGHTLY } from '../../support/stock.js';

/** A calendar with a stay and a conflict, and mail that has been sent. Mail is on only meanwhile, since its server goes away. */
export async function fillChannels({ shop, customer, create, read }) {
  const [channel, smtp] = [await new ChannelServer().start(), await new MailServer().start()];
  await shop.restart({ env: { SMTP_URL: smtp.url } });

  const room = await createRoom(shop, { name: 'Sample cabin', booking: NIGHTLY });
  await create('/api/orders', { items: [item(room, days(1, 3))], email: 'guest@example.com' });
  await create('/api/orders', {
    items: [item(room, { from: inHours(24), until: inHours(48) })],
    notify: false,
  });
  const feed = channel.feed();
  feed.list(event(day(2), day(5)), event(day(8), day(9)));
  const { id } = await create(`/api/products/${room.id}/calendars`, {
    name: 'Sample channel',
    import_url: feed.url,
  });
  await create(`/api/calendars/${id}/sync`);
  await ok(shop.guest.post('/api/account/password-reset', { email: customer.user.email }));

  await mailOf(shop, smtp).drained();
  await shop.restart({ env: { SMTP_URL: '' } });
  await Promise.all([channel.stop(), smtp.stop()]);
  read(
    'admin',
    '/api/calendars',
    '/api/calendar-conflicts',
    `/api/bookings?product_id=${room.id}`,
    '/api/emails',
  );
}
