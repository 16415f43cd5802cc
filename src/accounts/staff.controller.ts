import { Controller, Get } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Operation } from '../platform/index.js';
import { Requires } from './access.guard.js';
import { StaffNamesView, staffNamesView } from './accounts.view.js';
import { UsersService } from './users.service.js';

@ApiTags('Users')
@Requires('orders.manage')
@Controller('api/staff-names')
export class StaffController {
  constructor(private readonly users: UsersService) {}

  @Get()
  @Operation({
    summary: "Name the staff and admins, for reading an order's history",
    returns: StaffNamesView,
  })
  async list(): Promise<StaffNamesView> {
    return staffNamesView(await this.users.staff());
  }
}
