import { Controller, Get } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Access, Operation, pageOf, type PageView } from '../platform/index.js';
import { BUILT_IN_ROLES } from './attachment-roles.js';
import { RoleView } from './attachments.view.js';

@ApiTags('Attachments')
@Access('public')
@Controller('api/attachment-roles')
export class AttachmentRolesController {
  @Get()
  @Operation({ summary: 'List the built-in roles', returns: pageOf(RoleView) })
  list(): PageView<RoleView> {
    return { data: BUILT_IN_ROLES, next_cursor: null };
  }
}
