import { randomPassword, UsersService } from '../../accounts/index.js';
import { AddressLinksService } from '../../addresses/index.js';
import { baseSlug } from '../../platform/index.js';
import type { DemoContext } from './demo-context.js';
import { nth } from './dice.js';

// The two lengths share no factor, so no name comes twice until every pair has been used.
const GIVEN_NAMES =
  'Anna Ben Chloé Dev Elif Finn Greta Hugo Inès Jonas Keiko Liam Maya Noor Oscar Priya Quinn Rosa Sven Tomás Uma Wen Zoë'.split(
    ' ',
  );
const FAMILY_NAMES = 'Sample Example Beispiel Specimen Ejemplo Placeholder Esempio Voorbeeld'.split(' ');
const ACCOUNTS = 3;
/** One order in so many is from a customer with an account. */
const REGULARS = 11;

export interface Guest {
  readonly name: string;
  readonly email: string;
  readonly phone: string;
  readonly user_id?: string;
}

export function addressOf({
  name,
}: Guest): Record<'name' | 'street' | 'postal_code' | 'city' | 'country_code', string> {
  const street = `Sample Street ${name.length}`;
  return { name, street, postal_code: '1010', city: 'Sampletown', country_code: 'AT' };
}

/** Makes a few customers, whose passwords nobody knows. The function that it gives names the next order's guest. */
export async function createGuests({ app, admin }: DemoContext): Promise<() => Guest> {
  const customers: Guest[] = [];
  for (let index = 0; index < ACCOUNTS; index++) {
    const guest = sampleGuest(index);
    const { name, email } = guest;
    const { id } = await app.get(UsersService).create({ name, email, password: randomPassword() });
    await app
      .get(AddressLinksService)
      .create({ type: 'user', id }, { type: 'home', is_primary: true, address: addressOf(guest) }, admin);
    customers.push({ ...guest, user_id: id });
  }
  let orders = 0;
  return () =>
    ++orders % REGULARS === 0 ? nth(customers, orders / REGULARS) : sampleGuest(ACCOUNTS + orders);
}

/** 555-0100 to 555-0199 are set aside for fiction. */
function sampleGuest(index: number): Guest {
  const name = `${nth(GIVEN_NAMES, index)} ${nth(FAMILY_NAMES, index)}`;
  const email = `${baseSlug(name, 'guest').replace('-', '.')}@example.com`;
  return { name, email, phone: `+1 202 555 0${100 + (index % 100)}` };
}
