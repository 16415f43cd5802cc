import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Caller } from '../../accounts/index.js';
import {
  type Actor,
  IdParam,
  Operation,
  pageOf,
  PageQuery,
  type PageView,
  pageView,
} from '../../platform/index.js';
import { AddressView, addressView } from '../addresses.view.js';
import { AddressQuery, DistanceQuery, NearbyQuery, WithinQuery } from './address-search.dto.js';
import { AddressSearchService } from './address-search.service.js';
import { DistanceView, distanceView, NearbyAddressView, nearbyAddressView } from './address-search.view.js';

@ApiTags('Addresses')
@Controller('api/addresses')
export class AddressSearchController {
  constructor(private readonly search: AddressSearchService) {}

  @Get()
  @Operation({ summary: 'List addresses', returns: pageOf(AddressView) })
  async list(
    @Query({ schema: AddressQuery }) query: AddressQuery,
    @Caller() actor: Actor,
  ): Promise<PageView<AddressView>> {
    return pageView(await this.search.list(query, actor), addressView);
  }

  @Get('nearby')
  @Operation({
    summary: 'List the addresses around a place, nearest first',
    returns: pageOf(NearbyAddressView),
  })
  async nearby(
    @Query({ schema: NearbyQuery }) query: NearbyQuery,
    @Caller() actor: Actor,
  ): Promise<PageView<NearbyAddressView>> {
    return pageView(await this.search.nearby(query, actor), nearbyAddressView);
  }

  @Get('within')
  @Operation({
    summary: 'List the addresses in a box',
    description: 'If west is greater than east, the box crosses the date line.',
    returns: pageOf(AddressView),
  })
  async within(
    @Query({ schema: WithinQuery }) query: WithinQuery,
    @Caller() actor: Actor,
  ): Promise<PageView<AddressView>> {
    return pageView(await this.search.within(query, actor), addressView);
  }

  @Get(':id/duplicates')
  @Operation({
    summary: "List an address's duplicates",
    returns: pageOf(AddressView),
    problems: ['address_not_found'],
  })
  async duplicates(
    @IdParam() id: string,
    @Query({ schema: PageQuery }) query: PageQuery,
    @Caller() actor: Actor,
  ): Promise<PageView<AddressView>> {
    return pageView(await this.search.duplicates(id, query, actor), addressView);
  }

  @Get(':id/distance/:other_id')
  @Operation({
    summary: 'Measure the distance between two addresses',
    returns: DistanceView,
    problems: ['address_not_found', 'coordinates_missing'],
  })
  async distance(
    @IdParam() id: string,
    @IdParam('other_id') otherId: string,
    @Query({ schema: DistanceQuery }) { unit }: DistanceQuery,
    @Caller() actor: Actor,
  ): Promise<DistanceView> {
    return distanceView(await this.search.distance(id, otherId, unit, actor));
  }
}
