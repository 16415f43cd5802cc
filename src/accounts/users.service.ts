import { Injectable } from '@nestjs/common';
import { Not } from 'typeorm';
import {
  containing,
  Database,
  ModelRegistry,
  type Page,
  paginate,
  Problem,
  violatedConstraint,
} from '../platform/index.js';
import type { NewUserDto, UpdateUserDto, UserQuery } from './accounts.dto.js';
import { hashPassword } from './password-hash.js';
import { TokensService } from './tokens.service.js';
import { User } from './user.entity.js';

@Injectable()
export class UsersService {
  constructor(
    private readonly db: Database,
    private readonly tokens: TokensService,
    private readonly models: ModelRegistry,
  ) {}

  async create({ email, password, name = null, role }: NewUserDto): Promise<User> {
    const users = this.db.repository(User);
    const user = users.create({
      email,
      name,
      role,
      disabled: false,
      passwordHash: await hashPassword(password),
    });
    try {
      await users.insert(user);
    } catch (error) {
      if (violatedConstraint(error) !== 'users_email_unique') throw error;
      throw new Problem('email_taken', `${email} already has an account.`);
    }
    return user;
  }

  async get(id: string): Promise<User> {
    const user = await this.db.repository(User).findOneBy({ id });
    if (!user) throw new Problem('user_not_found', `There is no user ${id}.`);
    return user;
  }

  async getByEmail(email: string): Promise<User> {
    const user = await this.db.repository(User).findOneBy({ email });
    if (!user) throw new Problem('user_not_found', `There is no user with the email ${email}.`);
    return user;
  }

  list(query: UserQuery): Promise<Page<User>> {
    const users = this.db.repository(User).createQueryBuilder('u');
    if (query.role) users.andWhere({ role: query.role });
    if (query.q) users.andWhere('(u.email ILIKE :q OR u.name ILIKE :q)', { q: containing(query.q) });
    return paginate(users, query, 'oldest first');
  }

  update(id: string, changes: UpdateUserDto): Promise<User> {
    return this.db.transaction(async () => {
      if (changes.role === 'customer' || changes.disabled) await this.requireAnotherAdmin(id);
      if (Object.keys(changes).length > 0) await this.db.repository(User).update({ id }, changes);
      if (changes.disabled) await this.tokens.revokeAll(id);
      return this.get(id);
    });
  }

  /** Ends the user's tokens, except the one that asked for the change. */
  async setPassword(id: string, password: string, keptTokenId?: string): Promise<void> {
    const passwordHash = await hashPassword(password);
    await this.db.transaction(async () => {
      await this.db.repository(User).update({ id }, { passwordHash });
      await this.tokens.revokeAll(id, keptTokenId);
    });
  }

  delete(id: string): Promise<void> {
    return this.db.transaction(async () => {
      await this.requireAnotherAdmin(id);
      await this.db.repository(User).delete({ id });
      await this.models.deleted('user', [id]);
    });
  }

  /** The lock keeps two admins from removing each other at once. */
  private async requireAnotherAdmin(id: string): Promise<void> {
    await this.db.lock('admins');
    const user = await this.get(id);
    if (user.role !== 'admin' || user.disabled) return;
    if (await this.db.repository(User).existsBy({ id: Not(id), role: 'admin', disabled: false })) return;
    throw new Problem('last_admin', `${user.email} is the only active admin. Make another one first.`);
  }
}
