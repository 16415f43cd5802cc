import { declareProblems } from '../platform/index.js';

export const TOTALS_CODES = declareProblems({
  fee_not_found: [404, 'No such fee'],
  discount_not_found: [404, 'No such discount'],
  shipping_method_not_found: [404, 'No such shipping method'],
  tax_rate_not_found: [404, 'No such tax rate'],
  code_taken: [409, 'Another discount has that code'],
  discount_limit_reached: [409, "The order's discount has been used up"],
  unknown_discount_code: [422, 'No such discount code'],
  discount_not_running: [422, 'The discount has not begun, or has ended'],
  discount_used_up: [422, 'The discount has been used up'],
  discount_minimum_not_met: [422, 'The cart has too little for the discount'],
  discount_not_applicable: [422, 'The discount applies to nothing in the cart'],
  shipping_method_required: [422, 'The cart needs a shipping method'],
  shipping_method_unavailable: [422, "The shipping method doesn't fit the cart"],
  tax_rates_tie: [422, 'Two tax rates would tie'],
});

declare module '../platform/index.js' {
  interface ProblemCodes {
    totals: keyof typeof TOTALS_CODES;
  }
}
