import { Body, Controller, Delete, Get, Patch, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Requires } from '../accounts/index.js';
import {
  CommitsInSteps,
  IdParam,
  Operation,
  pageOf,
  PageQuery,
  type PageView,
  pageView,
  PublicUrl,
} from '../platform/index.js';
import { CalendarStore } from './calendar-store.js';
import type { Calendar } from './calendar.entity.js';
import { NewCalendarDto, UpdateCalendarDto } from './calendars.dto.js';
import { CalendarsService } from './calendars.service.js';
import { CalendarView, calendarView, SyncView } from './calendars.view.js';
import { SyncService } from './syncing/sync.service.js';

@ApiTags('Calendars')
@Requires('calendars.manage')
@Controller('api')
export class CalendarsController {
  constructor(
    private readonly calendars: CalendarsService,
    private readonly store: CalendarStore,
    private readonly syncs: SyncService,
    private readonly publicUrl: PublicUrl,
  ) {}

  @Post('products/:id/calendars')
  @CommitsInSteps()
  @Operation({
    summary: 'Join a booking product or a pool to a channel',
    status: 201,
    returns: CalendarView,
    problems: ['product_not_found', 'not_bookable', 'url_not_allowed'],
  })
  async create(
    @IdParam() id: string,
    @Body({ schema: NewCalendarDto }) request: NewCalendarDto,
  ): Promise<CalendarView> {
    return this.view(await this.calendars.create(id, request));
  }

  @Get('products/:id/calendars')
  @Operation({
    summary: "List a product's calendars",
    returns: pageOf(CalendarView),
    problems: ['product_not_found'],
  })
  async listOf(
    @IdParam() id: string,
    @Query({ schema: PageQuery }) query: PageQuery,
  ): Promise<PageView<CalendarView>> {
    return pageView(await this.calendars.list(id, query), this.view);
  }

  @Get('calendars')
  @Operation({ summary: 'List all calendars', returns: pageOf(CalendarView) })
  async list(@Query({ schema: PageQuery }) query: PageQuery): Promise<PageView<CalendarView>> {
    return pageView(await this.calendars.list(null, query), this.view);
  }

  @Get('calendars/:id')
  @Operation({ summary: 'Read a calendar', returns: CalendarView, problems: ['calendar_not_found'] })
  async read(@IdParam() id: string): Promise<CalendarView> {
    return this.view(await this.store.get(id));
  }

  @Patch('calendars/:id')
  @Operation({
    summary: 'Change a calendar',
    returns: CalendarView,
    problems: ['calendar_not_found', 'url_not_allowed'],
  })
  async update(
    @IdParam() id: string,
    @Body({ schema: UpdateCalendarDto }) changes: UpdateCalendarDto,
  ): Promise<CalendarView> {
    return this.view(await this.calendars.update(id, changes));
  }

  @Delete('calendars/:id')
  @Operation({ summary: 'Remove a calendar with its claims', problems: ['calendar_not_found'] })
  delete(@IdParam() id: string): Promise<void> {
    return this.calendars.delete(id);
  }

  @Post('calendars/:id/sync')
  @CommitsInSteps({ repeatable: true })
  @Operation({
    summary: "Fetch a calendar's feed now",
    description: 'A feed that fails is answered with 200 too, and its `error`.',
    returns: SyncView,
    problems: ['calendar_not_found'],
  })
  sync(@IdParam() id: string): Promise<SyncView> {
    return this.syncs.sync(id);
  }

  @Post('calendars/:id/replace-export-url')
  @Operation({
    summary: 'Give a calendar a new export_url, and close the old one',
    returns: CalendarView,
    problems: ['calendar_not_found'],
  })
  async replaceExportUrl(@IdParam() id: string): Promise<CalendarView> {
    return this.view(await this.calendars.replaceExportUrl(id));
  }

  private readonly view = (calendar: Calendar): CalendarView => calendarView(calendar, this.publicUrl.base);
}
