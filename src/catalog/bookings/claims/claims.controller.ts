import { Body, Controller, Delete, Get, Patch, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Caller, Requires } from '../../../accounts/index.js';
import { type Actor, IdParam, Operation, pageOf, type PageView, pageView } from '../../../platform/index.js';
import { ClaimsView, ClaimView, claimView, ReleasedView } from '../../stock/claims/claims.view.js';
import { ClaimList } from './claim-list.js';
import { ClaimMovesService } from './claim-moves.service.js';
import { ClaimQuery, NewClaimDto, PeriodDto, ReferenceQuery, UpdateClaimDto } from './claims.dto.js';
import { HoldReleaseService } from './hold-release.service.js';
import { ManualClaimsService } from './manual-claims.service.js';

@ApiTags('Claims')
@Requires('stock.manage')
@Controller('api')
export class ClaimsController {
  constructor(
    private readonly manual: ManualClaimsService,
    private readonly moves: ClaimMovesService,
    private readonly claims: ClaimList,
    private readonly holds: HoldReleaseService,
  ) {}

  @Post('products/:id/claims')
  @Operation({
    summary: 'Claim units by hand, all or none',
    status: 201,
    returns: ClaimsView,
    problems: ['product_not_found', 'not_enough_stock', 'no_own_stock'],
  })
  async create(
    @IdParam() id: string,
    @Body({ schema: NewClaimDto }) request: NewClaimDto,
  ): Promise<ClaimsView> {
    return { data: (await this.manual.create(id, request)).map(claimView) };
  }

  @Delete('products/:id/claims')
  @Operation({
    summary: "Release a product's claims that have a reference",
    returns: ReleasedView,
    problems: ['product_not_found', 'claim_not_manual'],
  })
  async releaseByReference(
    @IdParam() id: string,
    @Query({ schema: ReferenceQuery }) query: ReferenceQuery,
  ): Promise<ReleasedView> {
    return {
      released: await this.manual.releaseByReference(id, {
        type: query.reference_type,
        id: query.reference_id,
      }),
    };
  }

  @Post('products/:id/release-holds')
  @Operation({
    summary: "Lapse carts' holds on a product, in a period or at any time. Orders keep theirs",
    returns: ReleasedView,
    problems: ['product_not_found'],
  })
  async releaseHolds(
    @IdParam() id: string,
    @Body({ schema: PeriodDto }) period: PeriodDto,
  ): Promise<ReleasedView> {
    return { released: await this.holds.release(id, period) };
  }

  @Get('claims')
  @Operation({ summary: 'List claims', returns: pageOf(ClaimView), problems: ['product_not_found'] })
  async list(@Query({ schema: ClaimQuery }) query: ClaimQuery): Promise<PageView<ClaimView>> {
    return pageView(await this.claims.list(query), claimView);
  }

  @Get('claims/:id')
  @Operation({ summary: 'Read a claim', returns: ClaimView, problems: ['claim_not_found'] })
  async read(@IdParam() id: string): Promise<ClaimView> {
    return claimView(await this.claims.get(id));
  }

  @Patch('claims/:id')
  @Operation({
    summary: 'Move a claim to another item of its pool, or pin it',
    description: 'With `from`, the answer is a new claim for the rest of the stay.',
    returns: ClaimView,
    problems: [
      'claim_not_found',
      'claim_not_live',
      'not_enough_stock',
      'not_in_pool',
      'booking_move_not_allowed',
    ],
  })
  async update(
    @IdParam() id: string,
    @Body({ schema: UpdateClaimDto }) changes: UpdateClaimDto,
    @Caller() actor: Actor,
  ): Promise<ClaimView> {
    return this.read(await this.moves.update(id, changes, actor));
  }

  @Delete('claims/:id')
  @Operation({ summary: 'Release a claim', problems: ['claim_not_found', 'claim_not_manual'] })
  release(@IdParam() id: string): Promise<void> {
    return this.manual.release(id);
  }
}
