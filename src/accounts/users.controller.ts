import { Body, Controller, Delete, Get, Patch, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import {
  type Actor,
  IdParam,
  NoIdempotencyKeys,
  Operation,
  pageOf,
  type PageView,
  pageView,
} from '../platform/index.js';
import { Caller, Requires } from './access.guard.js';
import { NewUserDto, UpdateUserDto, UserQuery } from './accounts.dto.js';
import { UserView, userView } from './accounts.view.js';
import { UsersService } from './users.service.js';

@ApiTags('Users')
@Requires('users.manage')
@Controller('api/users')
export class UsersController {
  constructor(private readonly users: UsersService) {}

  @Post()
  // A key's record would hold a fast hash of the password.
  @NoIdempotencyKeys()
  @Operation({ summary: 'Create a user', status: 201, returns: UserView, problems: ['email_taken'] })
  async create(@Body({ schema: NewUserDto }) account: NewUserDto): Promise<UserView> {
    return userView(await this.users.create(account));
  }

  @Get()
  @Requires('customers.read')
  @Operation({ summary: 'List users. Staff get only the customers', returns: pageOf(UserView) })
  async list(
    @Query({ schema: UserQuery }) query: UserQuery,
    @Caller() actor: Actor,
  ): Promise<PageView<UserView>> {
    return pageView(await this.users.list(query, actor), userView);
  }

  @Get(':id')
  @Requires('customers.read')
  @Operation({ summary: 'Read a user', returns: UserView, problems: ['user_not_found'] })
  async read(@IdParam() id: string, @Caller() actor: Actor): Promise<UserView> {
    return userView(await this.users.get(id, actor));
  }

  @Patch(':id')
  @Operation({
    summary: "Change a user's role or name, or disable them",
    returns: UserView,
    problems: ['user_not_found', 'last_admin'],
  })
  async update(
    @IdParam() id: string,
    @Body({ schema: UpdateUserDto }) changes: UpdateUserDto,
  ): Promise<UserView> {
    return userView(await this.users.update(id, changes));
  }

  @Delete(':id')
  @Operation({
    summary: 'Delete a user. Their orders and files stay',
    problems: ['user_not_found', 'last_admin'],
  })
  delete(@IdParam() id: string): Promise<void> {
    return this.users.delete(id);
  }
}
