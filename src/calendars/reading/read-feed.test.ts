import fc from 'fast-check';
import { event, eventOf, feedOf } from '../../../test/support/channel.js';
import { readFeed } from './read-feed.js';

const now = Date.parse('2031-01-01T12:00Z');
const VIENNA = { unit: 'day', timeZone: 'Europe/Vienna', checkTimes: ['15:00', '11:00'] };
const read = (text, options) => readFeed(text, { rules: VIENNA, ignoreBlocks: false, now, ...options });
const short = (instant) => new Date(instant).toISOString().slice(5, 16);
const periodsIn = (feed) => feed.stays.map(({ from, until }) => `${short(from)} ${short(until)}`).sort();

const OWN_ZONE = [
  'BEGIN:VTIMEZONE\r\nTZID:(UTC-05:00) Our office',
  'BEGIN:STANDARD\r\nDTSTART:16011104T020000\r\nRRULE:FREQ=YEARLY;BYDAY=1SU;BYMONTH=11\r\nTZOFFSETFROM:-0400\r\nTZOFFSETTO:-0500\r\nEND:STANDARD',
  'BEGIN:DAYLIGHT\r\nDTSTART:16010311T020000\r\nRRULE:FREQ=YEARLY;BYDAY=2SU;BYMONTH=3\r\nTZOFFSETFROM:-0500\r\nTZOFFSETTO:-0400\r\nEND:DAYLIGHT',
  'END:VTIMEZONE',
].join('\r\n');

test.each([
  ['dates', 'DTSTART;VALUE=DATE:20310329 DTEND;VALUE=DATE:20310331', '03-29T14:00 03-31T09:00'],
  ['dates that are not marked as such', 'DTSTART:20310301 DTEND:20310303', '03-01T14:00 03-03T10:00'],
  ['dates with a zone', 'DTSTART;TZID=Asia/Tokyo;VALUE=DATE:20310301', '03-01T14:00 03-02T10:00'],
  ['a date with no end', 'DTSTART;VALUE=DATE:20310301', '03-01T14:00 03-02T10:00'],
  ['a date that ends as it starts', 'DTSTART:20310301 DTEND:20310301', '03-01T14:00 03-02T10:00'],
  ['a date with a duration', 'DTSTART;VALUE=DATE:20310301 DURATION:P1W', '03-01T14:00 03-08T10:00'],
  ['UTC', 'DTSTART:20310301T170000Z DTEND:20310302T080000Z', '03-01T17:00 03-02T08:00'],
  ['times with no zone', 'DTSTART:20310301T170000 DTEND:20310302T080000', '03-01T16:00 03-02T07:00'],
  [
    'midnights, as the dates that they stand for',
    'DTSTART:20310301T000000Z DTEND:20310303T000000Z',
    '03-01T14:00 03-03T10:00',
  ],
  ['a time with no end', 'DTSTART:20310301T233000Z', '03-02T14:00 03-03T10:00'],
  [
    'a zone that the feed does not define',
    'DTSTART;TZID=Asia/Tokyo:20310301T170000 DURATION:PT90M',
    '03-01T08:00 03-01T09:30',
  ],
  [
    'a zone with a prefix',
    'DTSTART;TZID=/example.org/1/America/Argentina/Salta:20310301T170000 DURATION:PT1H',
    '03-01T20:00 03-01T21:00',
  ],
  [
    "Windows' name of a zone",
    'DTSTART;TZID="Pacific_Standard_Time":20310701T100000 DURATION:PT1H',
    '07-01T17:00 07-01T18:00',
  ],
  [
    'a zone that only the feed defines',
    'DTSTART;TZID="(UTC-05:00)_Our_office":20310701T100000 DURATION:PT1H',
    '07-01T14:00 07-01T15:00',
  ],
  [
    'a day over a change of the clocks',
    'DTSTART;TZID=Europe/Vienna:20310329T120000 DURATION:P1D',
    '03-29T11:00 03-30T10:00',
  ],
  [
    '24 hours over that change',
    'DTSTART;TZID=Europe/Vienna:20310329T120000 DURATION:PT24H',
    '03-29T11:00 03-30T11:00',
  ],
  ['a transparent event', 'DTSTART:20310301 TRANSP:TRANSPARENT STATUS:TENTATIVE', '03-01T14:00 03-02T10:00'],
  ['a folded line', 'DTSTART;VALUE=DA\r\n\tTE:203103\r\n_01', '03-01T14:00 03-02T10:00'],
  ['spaces at the ends of lines', 'DTSTART:20310301_ RRULE:FREQ=DAILY;COUNT=1_', '03-01T14:00 03-02T10:00'],
  ['a cancelled event', 'DTSTART:20310301 STATUS:CANCELLED'],
  ['an event that is long over', 'DTSTART:20300301 DTEND:20300305'],
  [
    'a rule with an exception, over a change of the clocks',
    'DTSTART;TZID=Europe/Vienna:20310322T100000 DURATION:PT1H RRULE:FREQ=WEEKLY;COUNT=4 EXDATE:20310329T090000Z',
    '03-22T09:00 03-22T10:00',
    '04-05T08:00 04-05T09:00',
    '04-12T08:00 04-12T09:00',
  ],
  [
    'a rule by date, to its last day',
    'DTSTART:20310301 DTEND:20310303 RRULE:FREQ=WEEKLY;UNTIL=20310322 EXDATE;VALUE=DATE:20310301,20310315 RDATE;VALUE=DATE:20310601',
    '03-08T14:00 03-10T10:00',
    '03-22T14:00 03-24T10:00',
    '06-01T13:00 06-03T09:00',
  ],
  [
    'a rule that ends at an instant in UTC',
    'DTSTART;TZID=Asia/Tokyo:20310302T080000 DURATION:PT1H RRULE:FREQ=DAILY;UNTIL=20310302T230000Z',
    '03-01T23:00 03-02T00:00',
    '03-02T23:00 03-03T00:00',
  ],
  [
    'a rule that began long ago',
    'DTSTART:20010105 RRULE:FREQ=DAILY;BYDAY=FR;UNTIL=20310105',
    '01-03T14:00 01-04T10:00',
  ],
  [
    'a rule whose date never comes',
    'DTSTART:20310301 RRULE:FREQ=DAILY;BYMONTH=2;BYMONTHDAY=30',
    '03-01T14:00 03-02T10:00',
  ],
])('reads %s', (_name, lines, ...expected) => {
  const properties = lines.split(' ').map((line) => line.replace(/(?<!\/\d+)_/g, ' '));
  const feed = read(feedOf(OWN_ZONE, eventOf(...properties)));
  expect(feed.skipped).toEqual([]);
  expect(periodsIn(feed)).toEqual(expected);
});

test('a moved instance replaces its own, and a cancelled one is gone', () => {
  const instance = (id, ...lines) => eventOf('UID:a', `RECURRENCE-ID;VALUE=DATE:${id}`, ...lines);
  const feed = feedOf(
    instance('20310308', 'DTSTART;VALUE=DATE:20310310', 'DTEND;VALUE=DATE:20310312'),
    eventOf('UID:a', 'DTSTART;VALUE=DATE:20310301', 'RRULE:FREQ=WEEKLY;COUNT=3'),
    instance('20310315', 'DTSTART;VALUE=DATE:20310315', 'STATUS:CANCELLED'),
  );
  expect(periodsIn(read(feed))).toEqual(['03-01T14:00 03-02T10:00', '03-10T14:00 03-12T10:00']);
});

test('a rule with no end is followed for two years', () => {
  const { stays } = read(feedOf(eventOf('DTSTART:20310301', 'RRULE:FREQ=DAILY')));
  expect(new Date(stays.at(-1).from).toISOString()).toBe('2033-01-01T14:00:00.000Z');
});

test('a moment takes an hour of what is let by the hour', () => {
  const feed = read(feedOf(eventOf('DTSTART:20310301T100000Z')), {
    rules: { ...VIENNA, unit: 'hour', checkTimes: null },
  });
  expect(periodsIn(feed)).toEqual(['03-01T10:00 03-01T11:00']);
});

test('an event that is listed twice is one stay, and two events for the same dates are two', () => {
  const dates = ['2031-03-01', '2031-03-03'];
  expect(
    read(feedOf(event(...dates, 'UID:a'), event(...dates, 'UID:a'), event(...dates, 'UID:b'))).stays,
  ).toHaveLength(2);
});

test("ignore_blocks skips Airbnb's own blocks, and no stay of any channel", () => {
  const summaries = ['Airbnb (Not available)', 'Reserved', 'CLOSED - Not available', 'Not available'];
  const feed = feedOf(
    ...summaries.map((summary, index) => eventOf(`DTSTART:2031030${index + 1}`, `SUMMARY:${summary}`)),
  );
  expect(read(feed).stays).toHaveLength(4);
  expect(periodsIn(read(feed, { ignoreBlocks: true })).map((period) => period.slice(0, 5))).toEqual([
    '03-02',
    '03-03',
    '03-04',
  ]);
});

test.each([
  ['DTSTART:20310305 DTEND:20310301', /from 2031-03-05 until 2031-03-01 ends before it starts/, false],
  ['DTSTART:20310305T100000Z DURATION:-PT1H', /ends before it starts/, false],
  ['DTSTART:20310230', /no real date as its DTSTART/, true],
  ['DTSTART:20310301 DTEND:soon', /no real date as its DTEND/, true],
  ['SUMMARY:Reserved', /no DTSTART/, true],
  ['DTSTART:20310301 DURATION:long', /makes no sense/, true],
  ['DTSTART:20310301 RRULE:FREQ=DAILY;INTERVAL=999999999999', /interval/, true],
  ['DTSTART;TZID=Atlantis:20310301T100000', /on 2031-03-01 has a time zone/, true],
])('skips and reports %s', (lines, warning, isUnreadable) => {
  const { stays, skipped } = read(feedOf(eventOf(...lines.split(' ')), eventOf('DTSTART:20310401')));
  expect(stays).toHaveLength(1);
  expect(skipped).toMatchObject([{ warning: expect.stringMatching(warning), isUnreadable }]);
});

const repeating = (rule) => feedOf(eventOf('DTSTART:20310301T100000Z', 'DURATION:PT1S', `RRULE:${rule}`));
const ALL = (count) => Array.from({ length: count }, (_, index) => index).join();

test.each([
  ['a rule for every second', repeating('FREQ=SECONDLY'), /repeats every second/],
  [
    'the same in disguise',
    repeating(`FREQ=DAILY;BYHOUR=${ALL(24)};BYMINUTE=${ALL(60)};BYSECOND=${ALL(60)}`),
    /repeat too often/,
  ],
  ['too many stays', repeating('FREQ=HOURLY'), /more than 2000 stays/],
  ['too many events', feedOf(...Array(5001).fill(eventOf('DTSTART:20200301'))), /more than 5000 events/],
  [
    'an event that never ends',
    feedOf('BEGIN:VEVENT', 'DTSTART:20310301', eventOf('DTSTART:20310401')),
    /damaged/,
  ],
  [
    'an event that never begins',
    feedOf('DTSTART:20310301', 'END:VEVENT', eventOf('DTSTART:20310401')),
    /damaged/,
  ],
  [
    'a line of prose',
    feedOf(eventOf('DTSTART:20310301', 'Ann Guest has a dog')),
    /^The feed is damaged: it has a line or an event that is not iCalendar.$/,
  ],
])('refuses %s', (_name, text, message) => {
  expect(() => read(text)).toThrow(message);
});

test('a feed that is cut off anywhere is refused', () => {
  const whole = feedOf(event('2031-03-01', '2031-03-03'), event('2031-04-01', '2031-04-03')).trim();
  for (let length = 0; length < whole.length; length++)
    expect(() => read(whole.slice(0, length))).toThrow(/empty|not a calendar|cut off/);
});

test('a feed that has lost some lines is refused, or says what it skipped, or still has the start of each event that is left', () => {
  const lines = feedOf(...['03', '04', '05'].map((month) => event(`2031-${month}-01`, `2031-${month}-03`)))
    .trim()
    .split('\r\n');
  fc.assert(
    fc.property(
      fc.subarray(
        lines.map((_, index) => index),
        { maxLength: 3 },
      ),
      (lost) => {
        const left = lines.filter((_, index) => !lost.includes(index));
        let feed;
        try {
          feed = read(left.join('\n'));
        } catch (error) {
          expect(error.name).toBe('FeedError');
          return;
        }
        if (feed.skipped.length === 0)
          expect(feed.stays).toHaveLength(left.filter((line) => line.startsWith('DTSTART')).length);
      },
    ),
    { numRuns: 300 },
  );
});
