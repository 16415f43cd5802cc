import { Body, Controller, Delete, Get, Patch, Post, Put, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Caller } from '../accounts/index.js';
import {
  type Actor,
  IdParam,
  Operation,
  pageOf,
  type PageView,
  pageView,
  type ProblemCode,
} from '../platform/index.js';
import { FileQuery, TemporaryUrlDto, UpdateFileDto } from './files.dto.js';
import { FilesService } from './files.service.js';
import { FileView, FileViews, TemporaryUrlView } from './files.view.js';
import { GrantsService } from './grants.service.js';

const problems: ProblemCode[] = ['file_not_found', 'forbidden'];

@ApiTags('Files')
@Controller()
export class FilesController {
  constructor(
    private readonly files: FilesService,
    private readonly grants: GrantsService,
    private readonly views: FileViews,
  ) {}

  @Get()
  @Operation({ summary: 'List your files, or all files as an admin', returns: pageOf(FileView) })
  async list(
    @Query({ schema: FileQuery }) query: FileQuery,
    @Caller() actor: Actor,
  ): Promise<PageView<FileView>> {
    return pageView(await this.files.list(query, actor), (file) => this.views.of(file));
  }

  @Get(':id/meta')
  @Operation({ summary: "Read a file's record", returns: FileView, problems })
  async read(@IdParam() id: string, @Caller() actor: Actor): Promise<FileView> {
    return this.views.of(await this.files.getManaged(id, actor));
  }

  @Patch(':id')
  @Operation({ summary: "Change a file's name, captions or visibility", returns: FileView, problems })
  async update(
    @IdParam() id: string,
    @Body({ schema: UpdateFileDto }) changes: UpdateFileDto,
    @Caller() actor: Actor,
  ): Promise<FileView> {
    return this.views.of(await this.files.update(id, changes, actor));
  }

  @Delete(':id')
  @Operation({ summary: 'Delete a file, with its attachments and renditions', problems })
  async delete(@IdParam() id: string, @Caller() actor: Actor): Promise<void> {
    await this.files.getManaged(id, actor);
    await this.files.delete(id);
  }

  @Post(':id/temporary-url')
  @Operation({ summary: 'Make a URL that needs no token', status: 201, returns: TemporaryUrlView, problems })
  async temporaryUrl(
    @IdParam() id: string,
    @Body({ schema: TemporaryUrlDto }) { expires_in }: TemporaryUrlDto,
    @Caller() actor: Actor,
  ): Promise<TemporaryUrlView> {
    return this.views.temporaryUrl(await this.grants.signable(id, actor), expires_in);
  }

  @Put(':id/grants/:user_id')
  @Operation({ summary: 'Let a user read a private file', problems: [...problems, 'user_not_found'] })
  grant(@IdParam() id: string, @IdParam('user_id') userId: string, @Caller() actor: Actor): Promise<void> {
    return this.grants.grant(id, userId, actor);
  }

  @Delete(':id/grants/:user_id')
  @Operation({ summary: 'Take a grant back', problems })
  revoke(@IdParam() id: string, @IdParam('user_id') userId: string, @Caller() actor: Actor): Promise<void> {
    return this.grants.revoke(id, userId, actor);
  }
}
