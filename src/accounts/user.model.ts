import { Injectable } from '@nestjs/common';
import { In } from 'typeorm';
import { type Actor, Database, type ModelRecord, ModelRegistry, type ModelType } from '../platform/index.js';
import { can, canSeeUser } from './permissions.js';
import { User } from './user.entity.js';

/** What hangs on a user is for that user and for admins. Staff may read a customer's. */
@Injectable()
export class UserModel implements ModelType {
  readonly table = 'users';

  constructor(
    private readonly db: Database,
    registry: ModelRegistry,
  ) {
    registry.register('user', this);
  }

  async load(ids: string[], actor: Actor | null): Promise<ModelRecord[]> {
    const users = await this.db.repository(User).findBy({ id: In(ids) });
    return users.map(({ id, name, email, role }) => {
      const canChange = actor !== null && (can(actor, 'users.manage') || actor.id === id);
      const canRead = canChange || (actor !== null && canSeeUser(actor, { role }));
      return { id, summary: { id, name, email }, canRead, canChange, seesAddresses: canRead };
    });
  }
}
