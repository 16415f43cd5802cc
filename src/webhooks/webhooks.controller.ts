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
} from '../platform/index.js';
import { NewWebhookDto, UpdateWebhookDto } from './webhooks.dto.js';
import { WebhooksService } from './webhooks.service.js';
import { CreatedWebhookView, createdWebhookView, WebhookView, webhookView } from './webhooks.view.js';

@ApiTags('Webhooks')
@Requires('webhooks.manage')
@Controller('api/webhooks')
export class WebhooksController {
  constructor(private readonly webhooks: WebhooksService) {}

  @Post()
  @CommitsInSteps()
  @Operation({
    summary: 'Add a webhook. Its secret is shown only in this answer',
    status: 201,
    returns: CreatedWebhookView,
    problems: ['url_not_allowed'],
  })
  async create(@Body({ schema: NewWebhookDto }) request: NewWebhookDto): Promise<CreatedWebhookView> {
    return createdWebhookView(await this.webhooks.create(request));
  }

  @Get()
  @Operation({ summary: 'List webhooks', returns: pageOf(WebhookView) })
  async list(@Query({ schema: PageQuery }) query: PageQuery): Promise<PageView<WebhookView>> {
    return pageView(await this.webhooks.list(query), webhookView);
  }

  @Get(':id')
  @Operation({ summary: 'Read a webhook', returns: WebhookView, problems: ['webhook_not_found'] })
  async read(@IdParam() id: string): Promise<WebhookView> {
    return webhookView(await this.webhooks.get(id));
  }

  @Patch(':id')
  @Operation({
    summary: "Change a webhook's URL or events, or pause it",
    returns: WebhookView,
    problems: ['webhook_not_found', 'url_not_allowed'],
  })
  async update(
    @IdParam() id: string,
    @Body({ schema: UpdateWebhookDto }) changes: UpdateWebhookDto,
  ): Promise<WebhookView> {
    return webhookView(await this.webhooks.update(id, changes));
  }

  @Delete(':id')
  @Operation({ summary: 'Delete a webhook with its deliveries', problems: ['webhook_not_found'] })
  delete(@IdParam() id: string): Promise<void> {
    return this.webhooks.delete(id);
  }
}
