import { Injectable } from '@nestjs/common';
import { CliCommand, Database, ProductsService } from 'holdfast';
import { Review } from './review.entity.js';

@Injectable()
@CliCommand({
  name: 'reviews:summary',
  description: "count a product's reviews, and give their mean rating",
  arguments: '<product>',
  options: { '--json': 'print JSON' },
})
export class SummaryCommand {
  constructor(
    private readonly db: Database,
    private readonly products: ProductsService,
  ) {}

  async run([idOrSlug]: string[], { json }: { json?: boolean }): Promise<void> {
    const { id: productId, name } = await this.products.get(idOrSlug);
    const reviews = this.db.repository(Review);
    const [count, mean] = [
      await reviews.countBy({ productId }),
      await reviews.average('rating', { productId }),
    ];
    console.log(
      json
        ? JSON.stringify({ count, mean })
        : `${name}: ${count} reviewed it, with a mean of ${mean?.toFixed(1) ?? 'none'}.`,
    );
  }
}
