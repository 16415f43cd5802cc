import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { onLoopback } from './loopback.js';

export const refusal = (responseCode, text) => Object.assign(new Error(text), { responseCode });

/** A real SMTP server on loopback. It keeps what it accepts in `mails`, parsed, and what it turns away in `refused`. */
export class MailServer {
  mails = [];
  refused = [];
  password = 'p@ss/word';
  /** Gives a `refusal`, or nothing. It may take its time. */
  judge = () => undefined;

  constructor(options = {}) {
    this.scheme = options.secure ? 'smtps' : 'smtp';
    this.smtp = new SMTPServer({
      disabledCommands: ['STARTTLS'],
      allowInsecureAuth: true,
      disableReverseLookup: true,
      onAuth: ({ username, password }, _session, done) =>
        password === this.password ? done(null, { user: username }) : done(refusal(535, 'Wrong password')),
      onData: (stream, { envelope }, done) => void this.take(stream, envelope).then(done, done),
      ...options,
    });
    // A server that a test kills leaves its connection half done.
    this.smtp.on('error', () => {});
  }

  async take(stream, { rcptTo }) {
    const mail = { ...(await simpleParser(stream)), recipients: rcptTo.map(({ address }) => address) };
    const verdict = await this.judge(mail);
    (verdict ? this.refused : this.mails).push(mail);
    return verdict;
  }

  async start() {
    this.loopback ??= await onLoopback(this.smtp.server);
    if (!this.smtp.server.listening) await this.loopback.start();
    this.url = `${this.scheme}://shop:${encodeURIComponent(this.password)}@127.0.0.1:${this.loopback.port}`;
    return this;
  }

  stop() {
    return this.loopback.stop();
  }

  to(address) {
    return this.mails.filter(({ recipients }) => recipients.includes(address));
  }
}
