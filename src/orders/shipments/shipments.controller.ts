import { Body, Controller, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Caller, Requires } from '../../accounts/index.js';
import { type Actor, IdParam, Operation } from '../../platform/index.js';
import { NewShipmentDto } from './shipments.dto.js';
import { ShipmentsService } from './shipments.service.js';
import { ShipmentView, shipmentView } from './shipments.view.js';

@ApiTags('Orders')
@Requires('orders.manage')
@Controller('api/orders/:id/shipments')
export class ShipmentsController {
  constructor(private readonly shipments: ShipmentsService) {}

  @Post()
  @Operation({
    summary: 'Record a parcel',
    status: 201,
    returns: ShipmentView,
    problems: ['order_not_found', 'order_move_not_allowed', 'already_shipped'],
  })
  async create(
    @IdParam() id: string,
    @Body({ schema: NewShipmentDto }) request: NewShipmentDto,
    @Caller() actor: Actor,
  ): Promise<ShipmentView> {
    return shipmentView(await this.shipments.create(id, request, actor));
  }
}
