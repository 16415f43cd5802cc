import { randomUUID } from 'node:crypto';
import { LoopbackServer } from './loopback-server.js';

const compact = (date) => date.replaceAll('-', '');

/** An event by date: `event('2131-01-01', '2131-01-03', 'SUMMARY:Reserved')`. It gets a new UID unless it is given one. */
export const event = (from, until, ...lines) =>
  eventOf(`DTSTART;VALUE=DATE:${compact(from)}`, `DTEND;VALUE=DATE:${compact(until)}`, ...lines);

export function eventOf(...lines) {
  const uid = lines.some((line) => line.startsWith('UID:')) ? [] : [`UID:${randomUUID()}`];
  return ['BEGIN:VEVENT', ...uid, ...lines, 'END:VEVENT'].join('\r\n');
}

export const feedOf = (...components) =>
  ['BEGIN:VCALENDAR', 'VERSION:2.0', 'PRODID:-//Sample channel//EN', ...components, 'END:VCALENDAR', ''].join(
    '\r\n',
  );

/** A channel's server. Each of its `answers`, by path, is a feed's text or a function that writes the response. */
export class ChannelServer extends LoopbackServer {
  answers = new Map();
  requests = [];

  async answer({ url }, _body, response) {
    this.requests.push(url);
    const answer = this.fault ?? this.answers.get(url);
    if (typeof answer === 'function') await answer(response);
    else if (answer === undefined) response.writeHead(404).end();
    else response.writeHead(200, { 'content-type': 'text/calendar' }).end(answer);
  }

  /** A new address, with the way to say what it answers. */
  feed() {
    const path = `/${randomUUID()}.ics`;
    const answer = (text) => this.answers.set(path, text);
    answer(feedOf());
    return { path, url: this.url + path, answer, list: (...events) => answer(feedOf(...events)) };
  }
}
