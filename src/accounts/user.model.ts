import { Injectable } from '@nestjs/common';
import { In } from 'typeorm';
import { type Actor, Database, type ModelRecord, ModelRegistry, type ModelType } from '../platform/index.js';
import { can } from './permissions.js';
import { User } from './user.entity.js';

/** What hangs on a user is for that user and for admins. */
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
    return users.map(({ id, name, email }) => {
      const allowed = actor !== null && (can(actor, 'users.manage') || actor.id === id);
      return { id, summary: { id, name, email }, canRead: allowed, canChange: allowed };
    });
  }
}
