import type { DemoCatalog } from '../demo-catalog.js';
import type { DemoContext } from '../demo-context.js';
import type { Guest } from '../demo-guests.js';
import type { ShippingMethodIds } from '../demo-terms.js';
import type { Dice } from '../dice.js';
import type { FrontDesk } from './front-desk.js';

/** What the stories play in. Each rolls its dice before it first waits, so that the hour of loading changes no roll. */
export interface Inn {
  readonly demo: DemoContext;
  readonly catalog: DemoCatalog;
  readonly shipping: ShippingMethodIds;
  readonly desk: FrontDesk;
  readonly dice: Dice;
  readonly nextGuest: () => Guest;
}
