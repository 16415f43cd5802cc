export { OrderActionsService } from './order-actions.service.js';
export { OrderAudit } from './order-audit.js';
export { ORDER_EVENTS, OrderChanged } from './order.events.js';
export { OrdersModule } from './orders.module.js';
export { OrdersService } from './orders.service.js';
export { orderView } from './orders.view.js';
