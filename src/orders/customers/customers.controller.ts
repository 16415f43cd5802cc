import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Requires } from '../../accounts/index.js';
import { IdParam, Operation, pageOf, type PageView, pageView } from '../../platform/index.js';
import { CustomerQuery } from './customers.dto.js';
import { CustomersService } from './customers.service.js';
import { CustomerView, customerView } from './customers.view.js';

@ApiTags('Front desk')
@Requires('customers.read')
@Controller('api/customers')
export class CustomersController {
  constructor(private readonly customers: CustomersService) {}

  @Get()
  @Operation({
    summary: 'List customers, with an account or without, the most recent first',
    returns: pageOf(CustomerView),
  })
  async list(@Query({ schema: CustomerQuery }) query: CustomerQuery): Promise<PageView<CustomerView>> {
    return pageView(await this.customers.list(query), customerView);
  }

  @Get(':id')
  @Operation({
    summary: 'Read a customer, by the id of their account or of an order in their name',
    returns: CustomerView,
    problems: ['customer_not_found'],
  })
  async read(@IdParam() id: string): Promise<CustomerView> {
    return customerView(await this.customers.get(id));
  }
}
