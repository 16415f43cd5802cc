export { totalsOf } from './totals.js';
