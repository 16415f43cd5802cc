import { Body, Controller, Delete, Get, Ip, Post, Put, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import {
  Access,
  IdParam,
  NoIdempotencyKeys,
  Operation,
  pageOf,
  PageQuery,
  type PageView,
  pageView,
} from '../platform/index.js';
import { Caller } from './access.guard.js';
import { ChangePasswordDto, LoginDto, NamedTokenDto, PasswordResetDto, RegisterDto } from './accounts.dto.js';
import {
  AccountView,
  accountView,
  CreatedTokenView,
  createdTokenView,
  SessionView,
  sessionView,
  TokenView,
  tokenView,
} from './accounts.view.js';
import { PasswordResets } from './password-resets.service.js';
import { SessionsService } from './sessions.service.js';
import type { Bearer } from './tokens.queries.js';
import { TokensService } from './tokens.service.js';
import { UsersService } from './users.service.js';

@ApiTags('Account')
@NoIdempotencyKeys()
@Controller('api/account')
export class AccountController {
  constructor(
    private readonly sessions: SessionsService,
    private readonly tokens: TokensService,
    private readonly users: UsersService,
    private readonly resets: PasswordResets,
  ) {}

  @Post('register')
  @Access('tokenless')
  @Operation({
    summary: 'Register as a customer',
    status: 201,
    returns: SessionView,
    problems: ['registration_closed', 'email_taken'],
  })
  async register(@Body({ schema: RegisterDto }) account: RegisterDto): Promise<SessionView> {
    return sessionView(await this.sessions.register(account));
  }

  @Post('login')
  @Access('tokenless')
  @Operation({
    summary: 'Log in',
    returns: SessionView,
    problems: ['invalid_credentials', 'too_many_attempts'],
  })
  async login(@Body({ schema: LoginDto }) login: LoginDto, @Ip() ip: string): Promise<SessionView> {
    return sessionView(await this.sessions.login(login, ip));
  }

  @Post('logout')
  @Operation({ summary: 'End this token' })
  logout(@Caller() caller: Bearer): Promise<void> {
    return this.tokens.revoke(caller.id, caller.tokenId);
  }

  @Get()
  @Operation({ summary: 'Read your account, and what it may do', returns: AccountView })
  async read(@Caller() caller: Bearer): Promise<AccountView> {
    return accountView(await this.users.get(caller.id));
  }

  @Put('password')
  @Operation({ summary: 'Change your password, and end your other tokens', problems: ['too_many_attempts'] })
  changePassword(
    @Caller() caller: Bearer,
    @Body({ schema: ChangePasswordDto }) change: ChangePasswordDto,
    @Ip() ip: string,
  ): Promise<void> {
    return this.sessions.changePassword(caller, change, ip);
  }

  @Put('password-reset')
  @Access('tokenless')
  @Operation({
    summary: "Set a new password with a reset link's token, and end all your tokens",
    problems: ['invalid_reset_token'],
  })
  resetPassword(
    @Body({ schema: PasswordResetDto }) reset: PasswordResetDto,
    @Ip() ip: string,
  ): Promise<void> {
    return this.resets.redeem(reset, ip);
  }

  @Post('tokens')
  @Operation({
    summary: 'Make a token for a program. It is shown only in this answer',
    status: 201,
    returns: CreatedTokenView,
    problems: ['invalid_credentials', 'too_many_attempts'],
  })
  async createToken(
    @Caller() caller: Bearer,
    @Body({ schema: NamedTokenDto }) request: NamedTokenDto,
    @Ip() ip: string,
  ): Promise<CreatedTokenView> {
    return createdTokenView(await this.sessions.createToken(caller, request, ip));
  }

  @Get('tokens')
  @Operation({ summary: 'List your tokens', returns: pageOf(TokenView) })
  async listTokens(
    @Caller() caller: Bearer,
    @Query({ schema: PageQuery }) query: PageQuery,
  ): Promise<PageView<TokenView>> {
    return pageView(await this.tokens.list(caller.id, query), (token) => tokenView(token, caller.tokenId));
  }

  @Delete('tokens/:id')
  @Operation({ summary: 'End one of your tokens', problems: ['token_not_found'] })
  revokeToken(@Caller() caller: Bearer, @IdParam() id: string): Promise<void> {
    return this.tokens.revoke(caller.id, id);
  }
}
