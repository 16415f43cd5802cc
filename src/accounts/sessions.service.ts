import { Injectable } from '@nestjs/common';
import { Database, invalid, Problem } from '../platform/index.js';
import type { ChangePasswordDto, LoginDto, NamedTokenDto, RegisterDto } from './accounts.dto.js';
import { AccountsSettings } from './accounts.settings.js';
import { verifyPassword } from './passwords.js';
import { PasswordThrottle } from './password-throttle.js';
import type { Bearer } from './tokens.queries.js';
import { type IssuedToken, TokensService } from './tokens.service.js';
import { User } from './user.entity.js';
import { UsersService } from './users.service.js';

interface Session extends IssuedToken {
  user: User;
}

/** What people do with their own password. */
@Injectable()
export class SessionsService {
  constructor(
    private readonly db: Database,
    private readonly users: UsersService,
    private readonly tokens: TokensService,
    private readonly throttle: PasswordThrottle,
    private readonly settings: AccountsSettings,
  ) {}

  async register(account: RegisterDto): Promise<Session> {
    if (this.settings.ACCOUNT_REGISTRATION === 'closed') {
      throw new Problem('registration_closed', 'This shop takes no registrations. Ask it for an account.');
    }
    return this.open(await this.users.create({ ...account, role: 'customer' }));
  }

  async login({ email, password }: LoginDto, clientAddress: string): Promise<Session> {
    const user = await this.db.repository(User).findOneBy({ email, disabled: false });
    const isRight = await this.throttle.attempt(email, clientAddress, () =>
      verifyPassword(password, user?.passwordHash),
    );
    if (!user || !isRight) throw wrongCredentials();
    return this.open(user);
  }

  async changePassword(bearer: Bearer, change: ChangePasswordDto, clientAddress: string): Promise<void> {
    await this.confirm(bearer, change.current_password, clientAddress);
    await this.users.setPassword(bearer.id, change.password, bearer.tokenId);
  }

  /** It takes the password, or a stolen token could make itself a successor that outlives it. */
  async createToken(bearer: Bearer, request: NamedTokenDto, clientAddress: string): Promise<IssuedToken> {
    const { current_password: password, ...options } = request;
    return this.open(await this.confirm(bearer, password, clientAddress), options);
  }

  private async confirm({ id }: Bearer, password: string, clientAddress: string): Promise<User> {
    const user = await this.users.get(id);
    const check = (): Promise<boolean> => verifyPassword(password, user.passwordHash);
    if (!(await this.throttle.attempt(user.email, clientAddress, check)))
      throw invalid('current_password', 'is wrong');
    return user;
  }

  /** Checking a password takes a while. If it was changed meanwhile, the old one must earn no token. */
  private open({ id, passwordHash }: User, options?: { name: string; days?: number }): Promise<Session> {
    return this.db.transaction(async () => {
      const user = await this.db
        .repository(User)
        .findOne({ where: { id, passwordHash, disabled: false }, lock: { mode: 'pessimistic_read' } });
      if (!user) throw wrongCredentials();
      return { ...(await this.tokens.issue(id, options)), user };
    });
  }
}

function wrongCredentials(): Problem {
  return new Problem('invalid_credentials', 'The email or the password is wrong.');
}
