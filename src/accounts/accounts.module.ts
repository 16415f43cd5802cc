import { Module } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { AccessGuard } from './access.guard.js';
import { AccountController } from './account.controller.js';
import './accounts.problems.js';
import { AccountsSettings } from './accounts.settings.js';
import { FailedAttempts } from './failed-attempts.js';
import { FirstAdmin } from './first-admin.js';
import { OutsideModel } from './outside.model.js';
import { PasswordResets } from './password-resets.service.js';
import { PasswordThrottle } from './password-throttle.js';
import { SessionsService } from './sessions.service.js';
import { StaffController } from './staff.controller.js';
import { Token } from './token.entity.js';
import { TokensService } from './tokens.service.js';
import { User } from './user.entity.js';
import { UserModel } from './user.model.js';
import { UsersController } from './users.controller.js';
import { UsersService } from './users.service.js';

@Module({
  controllers: [AccountController, UsersController, StaffController],
  providers: [
    AccountsSettings,
    UsersService,
    TokensService,
    SessionsService,
    PasswordThrottle,
    PasswordResets,
    FailedAttempts,
    FirstAdmin,
    UserModel,
    OutsideModel,
    { provide: APP_GUARD, useClass: AccessGuard },
  ],
  exports: [UsersService, TokensService, PasswordResets, FirstAdmin, FailedAttempts, AccountsSettings],
})
export class AccountsModule {
  static readonly entities = [User, Token];
  static readonly settings = [AccountsSettings];
}
