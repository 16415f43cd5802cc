import { Injectable } from '@nestjs/common';
import { type Actor, type ModelRecord, ModelRegistry } from '../platform/index.js';
import { can } from './permissions.js';

/** Records in the shop's other systems all count as existing, and nobody is known to own them. */
@Injectable()
export class OutsideModel {
  constructor(registry: ModelRegistry) {
    registry.registerOutside(this);
  }

  load(ids: string[], actor: Actor | null): Promise<ModelRecord[]> {
    const allowed = can(actor, 'outside_models.manage');
    return Promise.resolve(ids.map((id) => ({ id, summary: null, canRead: allowed, canChange: allowed })));
  }
}
