import { ANYONE, STAFF } from './listed/audiences.js';
import { ROUTES } from './routes.js';
import { useStage } from './stage.js';
import { PRIVATE, STAFF_NOTE } from './things.js';

const stage = useStage();

test('every route in the OpenAPI document is listed with who may use it, and no other', () => {
  const listed = ROUTES.map(({ title, sample }) => stage.operations.of(sample)?.title ?? `Unknown: ${title}`);
  expect(new Set(listed)).toEqual(new Set(stage.operations.all.map(({ title }) => title)));
});

/** The routes that are open to strangers, and show staff more: the whole catalogue, and everyone's orders. */
const FULLER_FOR_STAFF = /^GET \/api\/(products|orders|models\/product)/;

function mayKnow(caller, { title, allowed }) {
  if (caller === 'owner' || caller === 'admin' || (caller === 'staff' && FULLER_FOR_STAFF.test(title)))
    return true;
  return allowed.includes(caller) && !allowed.includes('stranger');
}

function outcome(caller, route, { status, text }) {
  if (!STAFF.includes(caller) && (text.includes(STAFF_NOTE) || text.includes('staff_note')))
    return "shown the staff's note";
  if (!mayKnow(caller, route) && text.includes(PRIVATE))
    return `shown what is private: ${text.slice(0, 1000)}`;
  if (status < 300) return 'served';
  return [401, 403, 404].includes(status) ? 'refused' : `${status}: ${text}`;
}

// Those who must be refused go first, with the very request that then works for someone who may make it.
// So no refusal is a mere slip in the request, and none has used up what it names.
test.each(ROUTES.map((route) => [route.title, route.allowed.join(', '), route]))(
  '%s is for: %s',
  async (_title, _allowed, route) => {
    const outsiders = ANYONE.filter((caller) => !route.allowed.includes(caller));
    const outcomes = {};
    let request;
    for (const caller of [...outsiders, ...route.allowed]) {
      request ??= await stage.requestFor(route);
      outcomes[caller] = outcome(caller, route, await stage.send(caller, request));
      if (outcomes[caller] !== 'refused') request = undefined;
    }
    expect(outcomes).toEqual(
      Object.fromEntries(ANYONE.map((caller) => [caller, outsiders.includes(caller) ? 'refused' : 'served'])),
    );
  },
);
