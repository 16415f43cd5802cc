import { Module } from '@nestjs/common';
import { AccountsModule } from '../accounts/index.js';
import { CartModule } from '../cart/index.js';
import { CatalogModule } from '../catalog/index.js';
import { TotalsModule } from '../totals/index.js';
import { AmendedLines } from './amendments/amended-lines.js';
import { AmendmentsController } from './amendments/amendments.controller.js';
import { AmendmentsService } from './amendments/amendments.service.js';
import { NewLines } from './amendments/new-lines.js';
import { StaffOrderForm } from './amendments/staff-order-form.js';
import { StaffOrdersService } from './amendments/staff-orders.service.js';
import { CancellationTerms } from './cancellations/cancellation-terms.js';
import { CancellationsController } from './cancellations/cancellations.controller.js';
import { CancellationsService } from './cancellations/cancellations.service.js';
import { CheckoutForm } from './checkout/checkout-form.js';
import { CheckoutController } from './checkout/checkout.controller.js';
import { CheckoutService } from './checkout/checkout.service.js';
import { OrderPlacement } from './checkout/order-placement.js';
import { CustomersController } from './customers/customers.controller.js';
import { CustomersService } from './customers/customers.service.js';
import { Bookables } from './desk/bookables.js';
import { BookingList } from './desk/booking-list.js';
import { DeskController } from './desk/desk.controller.js';
import { DeskService } from './desk/desk.service.js';
import { TimelineController } from './desk/timeline.controller.js';
import { TimelineService } from './desk/timeline.service.js';
import { OrderAccess } from './order-access.js';
import { OrderActionsController } from './order-actions.controller.js';
import { OrderActionsService } from './order-actions.service.js';
import { OrderAudit } from './order-audit.js';
import { OrderStore } from './order-store.js';
import { OrderChecks } from './order-checks.js';
import { OrderDetailsService } from './order-details.service.js';
import { OrderDiscounts } from './order-discounts.js';
import { OrderStock } from './order-stock.js';
import { OrderViews } from './order-views.js';
import { OrderModel } from './order.model.js';
import { OrdersController } from './orders.controller.js';
import { OrdersService } from './orders.service.js';
import { Gateways } from './payments/gateways.js';
import { ManualGateway } from './payments/manual.gateway.js';
import { PageReports } from './payments/page-reports.js';
import { PaymentChecksJob } from './payment-checks.job.js';
import { PaymentLinksController } from './payments/payment-links.controller.js';
import { PaymentLinksService } from './payments/payment-links.service.js';
import { PaymentPages } from './payments/payment-pages.js';
import { PaymentsController } from './payments/payments.controller.js';
import { PaymentsSettings } from './payments/payments.settings.js';
import { ReturnUrls } from './payments/return-urls.js';
import { StripeCheckout } from './stripe/stripe-checkout.js';
import { StripeChecks } from './stripe/stripe-checks.js';
import { StripeClient } from './stripe/stripe-client.js';
import { StripeEvents } from './stripe/stripe-events.js';
import { StripeWebhookController } from './stripe/stripe-webhook.controller.js';
import { StripeGateway } from './stripe/stripe.gateway.js';
import { RefundReports } from './refunds/refund-reports.js';
import { RefundsService } from './refunds/refunds.service.js';
import { ShipmentsController } from './shipments/shipments.controller.js';
import { ShipmentsService } from './shipments/shipments.service.js';
import { UnpaidHours } from './unpaid-hours.js';
import './orders.problems.js';

const checkout = [CheckoutService, CheckoutForm, OrderPlacement];
const orders = [
  OrdersService,
  OrderActionsService,
  OrderDetailsService,
  OrderAccess,
  OrderViews,
  OrderStore,
  OrderStock,
  OrderDiscounts,
  OrderModel,
  OrderAudit,
  OrderChecks,
  UnpaidHours,
];
const payments = [
  PaymentsSettings,
  Gateways,
  ManualGateway,
  PaymentPages,
  PageReports,
  PaymentLinksService,
  ReturnUrls,
  PaymentChecksJob,
];
const stripe = [StripeGateway, StripeCheckout, StripeClient, StripeEvents, StripeChecks];
const refunds = [RefundsService, RefundReports];
const amendments = [AmendmentsService, AmendedLines, StaffOrdersService, StaffOrderForm, NewLines];
const cancellations = [CancellationsService, CancellationTerms];
const desk = [Bookables, BookingList, DeskService, TimelineService];

@Module({
  imports: [AccountsModule, CatalogModule, TotalsModule, CartModule],
  controllers: [
    CheckoutController,
    OrdersController,
    OrderActionsController,
    AmendmentsController,
    CancellationsController,
    DeskController,
    TimelineController,
    CustomersController,
    PaymentLinksController,
    ShipmentsController,
    PaymentsController,
    StripeWebhookController,
  ],
  providers: [
    ...checkout,
    ...orders,
    ...payments,
    ...stripe,
    ...refunds,
    ...amendments,
    ...cancellations,
    ...desk,
    CustomersService,
    ShipmentsService,
  ],
  exports: [OrdersService, OrderActionsService, StaffOrdersService],
})
export class OrdersModule {
  static readonly settings = [PaymentsSettings];
}
