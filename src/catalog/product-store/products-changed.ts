/**
 * Whatever writes a product, its prices or its variants emits this last, in the same transaction, holding the
 * locks of the products and of their masters.
 */
export class ProductsChanged {
  constructor(
    readonly ids: string[],
    readonly extent: 'prices' | 'anything',
  ) {}
}
