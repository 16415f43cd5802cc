import { can } from '../../../accounts/index.js';
import type { Actor } from '../../../platform/index.js';
import { isHidden, type ProductState } from '../../rules/product-kinds.js';

export function isVisibleTo(actor: Actor | null, state: ProductState): boolean {
  return !isHidden(state) || can(actor, 'catalog.read_all');
}
