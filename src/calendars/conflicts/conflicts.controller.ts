import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Requires } from '../../accounts/index.js';
import { Operation, pageOf, type PageView, pageView } from '../../platform/index.js';
import { ConflictQuery } from '../calendars.dto.js';
import { ConflictList } from './conflict-list.js';
import { ConflictView, conflictView } from './conflicts.view.js';

@ApiTags('Calendars')
@Requires('stock.manage')
@Controller('api/calendar-conflicts')
export class ConflictsController {
  constructor(private readonly conflicts: ConflictList) {}

  @Get()
  @Operation({
    summary: "List the channels' stays for which there is no room",
    returns: pageOf(ConflictView),
  })
  async list(@Query({ schema: ConflictQuery }) query: ConflictQuery): Promise<PageView<ConflictView>> {
    return pageView(await this.conflicts.list(query), conflictView);
  }
}
