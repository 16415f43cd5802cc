/** Amounts are in the currency's minor unit. */
export interface PricedLine {
  /** For one of the product over the whole period. */
  readonly price: number;
  readonly quantity: number;
}

export interface Totals<Line> {
  readonly lines: (Line & { readonly subtotal: number })[];
  readonly subtotal: number;
  readonly total: number;
}

/** What a cart or an order costs. Every figure that a customer is shown or charged comes from here. */
export function totalsOf<Line extends PricedLine>(given: readonly Line[]): Totals<Line> {
  const lines = given.map((line) => ({ ...line, subtotal: line.price * line.quantity }));
  const subtotal = lines.reduce((sum, line) => sum + line.subtotal, 0);
  return { lines, subtotal, total: subtotal };
}
