export { NewOrderDto } from './amendments/amendments.dto.js';
export { StaffOrdersService } from './amendments/staff-orders.service.js';
export { DeskService } from './desk/desk.service.js';
export { OrderActionsService } from './order-actions.service.js';
export { OrderAudit } from './order-audit.js';
export { OrderStock } from './order-stock.js';
export { OrderStore } from './order-store.js';
export { isSold } from './order-transitions.js';
export { manageUrl } from './order-views.js';
export { ORDER_EVENTS, OrderChanged, OrderNews } from './order.events.js';
export type { Order } from './order.js';
export { OrdersModule } from './orders.module.js';
export { OrdersService } from './orders.service.js';
export { type OrderView, orderView } from './orders.view.js';
export {
  type Gateway,
  GatewayError,
  type OnlinePayment,
  type PageReport,
  type RefundReport,
  type RefundRequest,
} from './payments/gateway.js';
export { PaymentGateway } from './payments/payment-methods.js';
export { wantedPage } from './payments/wanted-page.js';
export { RefundsService } from './refunds/refunds.service.js';
export { ShipmentsService } from './shipments/shipments.service.js';
