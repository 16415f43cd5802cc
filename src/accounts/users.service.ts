import { Injectable } from '@nestjs/common';
import { In, Not } from 'typeorm';
import type { z } from 'zod';
import {
  type Actor,
  camelCased,
  containing,
  Database,
  Email,
  ModelRegistry,
  type Page,
  paginate,
  Problem,
  Uuid,
  validate,
  violatedConstraint,
} from '../platform/index.js';
import { NewPassword, NewUserDto, UpdateUserDto, UserQuery } from './accounts.dto.js';
import { noSuchUser } from './no-such-user.js';
import { hashPassword } from './passwords.js';
import { canSeeUser, ROLES } from './permissions.js';
import { TokensService } from './tokens.service.js';
import { User } from './user.entity.js';

@Injectable()
export class UsersService {
  constructor(
    private readonly db: Database,
    private readonly tokens: TokensService,
    private readonly models: ModelRegistry,
  ) {}

  async create(account: z.input<typeof NewUserDto>): Promise<User> {
    const { email, password, name = null, role } = validate(NewUserDto, account);
    const passwordHash = await hashPassword(password);
    const users = this.db.repository(User);
    const user = users.create({ email, name, role, disabled: false, passwordHash });
    try {
      await users.insert(user);
    } catch (error) {
      if (violatedConstraint(error) !== 'users_email_unique') throw error;
      throw new Problem('email_taken', `${email} already has an account.`);
    }
    return user;
  }

  /** With an `actor`, one whom they may not see answers as one who doesn't exist. */
  async get(id: string, actor?: Actor): Promise<User> {
    const user = await this.db.repository(User).findOneBy({ id: validate(Uuid, id, 'id') });
    if (!user || (actor && !canSeeUser(actor, user))) throw noSuchUser(id);
    return user;
  }

  async getByEmail(email: string): Promise<User> {
    const user = await this.db.repository(User).findOneBy({ email: validate(Email, email, 'email') });
    if (!user) throw new Problem('user_not_found', `There is no user with the email ${email}.`);
    return user;
  }

  async list(filters: z.input<typeof UserQuery> = {}, actor?: Actor): Promise<Page<User>> {
    const query = validate(UserQuery, filters);
    const users = this.db.repository(User).createQueryBuilder('u');
    if (actor) users.andWhere({ role: In(ROLES.filter((role) => canSeeUser(actor, { role }))) });
    if (query.role) users.andWhere({ role: query.role });
    if (query.q) users.andWhere('(u.email ILIKE :q OR u.name ILIKE :q)', { q: containing(query.q) });
    return paginate(users, query, 'oldest first');
  }

  /** @internal Everyone who works for the shop, oldest account first. */
  staff(): Promise<User[]> {
    return this.db.repository(User).find({ where: { role: Not('customer') }, order: { createdAt: 'ASC' } });
  }

  async update(userId: string, given: z.input<typeof UpdateUserDto>): Promise<User> {
    const changes = camelCased(validate(UpdateUserDto, given));
    return this.db.transaction(async () => {
      const { id } = await this.get(userId);
      if ((changes.role ?? 'admin') !== 'admin' || changes.disabled) await this.requireAnotherAdmin(id);
      if (Object.keys(changes).length > 0) await this.db.repository(User).update({ id }, changes);
      if (changes.disabled) await this.tokens.revokeAll(id);
      return this.get(id);
    });
  }

  /** Ends the user's tokens, except the one that asked for the change. */
  async setPassword(userId: string, password: string, keptTokenId?: string): Promise<void> {
    const { id } = await this.get(userId);
    const passwordHash = await hashPassword(validate(NewPassword, password, 'password'));
    await this.db.transaction(async () => {
      await this.db.repository(User).update({ id }, { passwordHash });
      await this.tokens.revokeAll(id, keptTokenId);
    });
  }

  delete(userId: string): Promise<void> {
    return this.db.transaction(async () => {
      const { id } = await this.get(userId);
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
