import { Body, Controller, Get, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Caller, Requires } from '../../accounts/index.js';
import {
  type Actor,
  IdParam,
  Operation,
  pageOf,
  type PageView,
  pageView,
  type ProblemCode,
} from '../../platform/index.js';
import { ActionDto } from '../orders.dto.js';
import { BookingList } from './booking-list.js';
import { BookingQuery } from './bookings.dto.js';
import { BookingView, bookingView } from './bookings.view.js';
import { DeskService } from './desk.service.js';

const problems: ProblemCode[] = ['booking_not_found', 'booking_move_not_allowed'];

@ApiTags('Front desk')
@Requires('orders.manage')
@Controller('api')
export class DeskController {
  constructor(
    private readonly bookings: BookingList,
    private readonly desk: DeskService,
  ) {}

  @Get('bookings')
  @Operation({
    summary: 'List bookings, in the order of their starts',
    returns: pageOf(BookingView),
    problems: ['product_not_found'],
  })
  async list(@Query({ schema: BookingQuery }) query: BookingQuery): Promise<PageView<BookingView>> {
    return pageView(await this.bookings.list(query), bookingView);
  }

  @Get('bookings/:id')
  @Operation({ summary: 'Read a booking', returns: BookingView, problems: ['booking_not_found'] })
  async read(@IdParam() id: string): Promise<BookingView> {
    return bookingView(await this.bookings.get(id));
  }

  @Post('bookings/:id/check-in')
  @Operation({
    summary: 'Check a guest in, and pin their room',
    returns: BookingView,
    problems: [...problems, 'unit_occupied'],
  })
  async checkIn(
    @IdParam() id: string,
    @Body({ schema: ActionDto }) { note }: ActionDto,
    @Caller() actor: Actor,
  ): Promise<BookingView> {
    return bookingView(await this.desk.act(id, 'check-in', { note, actor }));
  }

  @Post('bookings/:id/check-out')
  @Operation({
    summary: 'Check a guest out, and free the rest of their stay',
    returns: BookingView,
    problems,
  })
  async checkOut(
    @IdParam() id: string,
    @Body({ schema: ActionDto }) { note }: ActionDto,
    @Caller() actor: Actor,
  ): Promise<BookingView> {
    return bookingView(await this.desk.act(id, 'check-out', { note, actor }));
  }

  @Post('bookings/:id/no-show')
  @Operation({
    summary: "Record that a guest didn't come, and free their stay",
    returns: BookingView,
    problems,
  })
  async noShow(
    @IdParam() id: string,
    @Body({ schema: ActionDto }) { note }: ActionDto,
    @Caller() actor: Actor,
  ): Promise<BookingView> {
    return bookingView(await this.desk.act(id, 'no-show', { note, actor }));
  }

  @Post('bookings/:id/undo')
  @Operation({
    summary: 'Take back the latest check-in, check-out or no-show',
    returns: BookingView,
    problems: [...problems, 'unit_occupied', 'not_enough_stock'],
  })
  async undo(
    @IdParam() id: string,
    @Body({ schema: ActionDto }) { note }: ActionDto,
    @Caller() actor: Actor,
  ): Promise<BookingView> {
    return bookingView(await this.desk.act(id, 'undo', { note, actor }));
  }
}
