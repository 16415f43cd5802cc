import { Webhook } from 'standardwebhooks';
import { ok } from './client.js';
import { LoopbackServer } from './loopback-server.js';
import { eventually } from './waiting.js';

/** Somebody's endpoint for webhooks. */
export class Receiver extends LoopbackServer {
  requests = [];
  /** Gives `[status, body, headers]`. It may take its time. */
  respond = () => [204];

  async answer({ headers }, body, response) {
    this.requests.push({ headers, body });
    const [status, text, answerHeaders] = await this.respond();
    response.writeHead(status, answerHeaders).end(text);
  }

  /** What has come, verified by the reference library, which throws on a bad signature. */
  get messages() {
    return this.requests.map(({ body, headers }) => new Webhook(this.webhook.secret).verify(body, headers));
  }

  received(count) {
    return eventually(() => {
      expect(this.requests).toHaveLength(count);
      return this.messages;
    });
  }
}

/** Returns the way to start a receiver with a webhook of its own. Both end with the test. */
export function useReceivers(shop) {
  const started = [];
  afterEach(async () => {
    for (const receiver of started.splice(0)) {
      await shop.admin.delete(receiver.path);
      await receiver.stop();
    }
  });

  return async (...events) => {
    const receiver = await new Receiver().start();
    started.push(receiver);
    receiver.webhook = await ok(shop.admin.post('/api/webhooks', { url: `${receiver.url}/hook`, events }));
    receiver.path = `/api/webhooks/${receiver.webhook.id}`;
    receiver.deliveries = async (query = '') =>
      (await ok(shop.admin.get(`${receiver.path}/deliveries?limit=100&${query}`))).data;
    return receiver;
  };
}
