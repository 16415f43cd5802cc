export { OutboundClient, type OutboundResponse } from './outbound-client.js';
