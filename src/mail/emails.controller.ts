import { Controller, Get, Param, Post, Query, Res } from '@nestjs/common';
import { ApiProduces, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { Requires } from '../accounts/index.js';
import { IdParam, line, Operation, pageOf, type PageView, pageView } from '../platform/index.js';
import { EmailQuery, PreviewQuery } from './emails.dto.js';
import { EmailsService } from './emails.service.js';
import { EmailView, emailView } from './emails.view.js';

@ApiTags('Mail')
@Requires('mail.manage')
@Controller('api/emails')
export class EmailsController {
  constructor(private readonly emails: EmailsService) {}

  @Get()
  @Operation({ summary: 'List mails with their attempts, newest first', returns: pageOf(EmailView) })
  async list(@Query({ schema: EmailQuery }) query: EmailQuery): Promise<PageView<EmailView>> {
    return pageView(await this.emails.list(query), emailView);
  }

  @Get('preview/:template')
  @ApiProduces('text/html', 'text/plain')
  @Operation({
    summary: 'See a template with sample data',
    returns: z.string(),
    problems: ['template_not_found'],
  })
  async preview(
    @Param('template', { schema: line() }) template: string,
    @Query({ schema: PreviewQuery }) { part }: PreviewQuery,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<string> {
    const message = await this.emails.preview(template);
    reply.type(`text/${part === 'html' ? 'html' : 'plain'}; charset=utf-8`);
    return message[part];
  }

  @Get(':id')
  @Operation({ summary: 'Read a mail with its attempts', returns: EmailView, problems: ['email_not_found'] })
  async read(@IdParam() id: string): Promise<EmailView> {
    return emailView(await this.emails.get(id));
  }

  @Post(':id/resend')
  @Operation({
    summary: 'Send a mail again',
    description: "A customer's mail about an order goes to the address that the order has now.",
    status: 202,
    returns: EmailView,
    problems: ['email_not_found', 'mail_is_off'],
  })
  async resend(@IdParam() id: string): Promise<EmailView> {
    return emailView(await this.emails.resend(id));
  }
}
