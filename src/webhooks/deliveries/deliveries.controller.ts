import { Controller, Get, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Requires } from '../../accounts/index.js';
import { IdParam, Operation, pageOf, type PageView, pageView } from '../../platform/index.js';
import { DeliveryQuery } from '../webhooks.dto.js';
import { DeliveryView, deliveryView } from '../webhooks.view.js';
import { DeliveriesService } from './deliveries.service.js';

@ApiTags('Webhooks')
@Requires('webhooks.manage')
@Controller('api/webhooks/:id/deliveries')
export class DeliveriesController {
  constructor(private readonly deliveries: DeliveriesService) {}

  @Get()
  @Operation({
    summary: "List a webhook's deliveries with their attempts, newest first",
    returns: pageOf(DeliveryView),
    problems: ['webhook_not_found'],
  })
  async list(
    @IdParam() id: string,
    @Query({ schema: DeliveryQuery }) query: DeliveryQuery,
  ): Promise<PageView<DeliveryView>> {
    return pageView(await this.deliveries.list(id, query), deliveryView);
  }

  @Post(':delivery_id/resend')
  @Operation({
    summary: 'Send a delivery again',
    status: 202,
    returns: DeliveryView,
    problems: ['webhook_not_found', 'delivery_not_found'],
  })
  async resend(@IdParam() id: string, @IdParam('delivery_id') deliveryId: string): Promise<DeliveryView> {
    return deliveryView(await this.deliveries.resend(id, deliveryId));
  }
}
