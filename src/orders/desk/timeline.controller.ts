import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Requires } from '../../accounts/index.js';
import { IdParam, Operation } from '../../platform/index.js';
import { Bookables } from './bookables.js';
import { ShopTimelineQuery, TimelineQuery } from './bookings.dto.js';
import { TimelineService } from './timeline.service.js';
import {
  BookablesView,
  bookablesView,
  ShopTimelineView,
  shopTimelineView,
  TimelineView,
  timelineView,
} from './timeline.view.js';

@ApiTags('Front desk')
@Requires('orders.manage')
@Controller('api')
export class TimelineController {
  constructor(
    private readonly bookables: Bookables,
    private readonly timeline: TimelineService,
  ) {}

  @Get('bookables')
  @Operation({ summary: 'List the pools and other products that are booked by date', returns: BookablesView })
  async list(): Promise<BookablesView> {
    return bookablesView(await this.bookables.list());
  }

  @Get('timeline')
  @Operation({
    summary: 'See the timelines of all that is booked by date',
    returns: ShopTimelineView,
    problems: ['product_not_found', 'not_bookable'],
  })
  async ofShop(@Query({ schema: ShopTimelineQuery }) query: ShopTimelineQuery): Promise<ShopTimelineView> {
    return shopTimelineView(await this.timeline.ofShop(query));
  }

  @Get('products/:id/timeline')
  @Operation({
    summary: "See each item's bookings, holds and blackouts, past ones too",
    returns: TimelineView,
    problems: ['product_not_found', 'not_bookable'],
  })
  async ofProduct(
    @IdParam() id: string,
    @Query({ schema: TimelineQuery }) query: TimelineQuery,
  ): Promise<TimelineView> {
    return timelineView(await this.timeline.rows(id, query));
  }
}
