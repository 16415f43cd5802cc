import { Injectable, NotFoundException } from '@nestjs/common';
import { type Actor, Database, ModelRegistry, Problem } from 'holdfast';
import type { NewReviewDto } from './new-review.dto.js';
import { Review } from './review.entity.js';
import { codes } from './reviews.problems.js';

@Injectable()
export class ReviewsService {
  constructor(
    private readonly db: Database,
    private readonly models: ModelRegistry,
  ) {}

  create(productId: string, { rating, text }: NewReviewDto, actor: Actor): Promise<Review> {
    return this.db.transaction(async () => {
      const product = await this.models.require({ type: 'product', id: productId }, actor, 'read');
      const reviews = this.db.repository(Review);
      if (await reviews.existsBy({ productId: product.id, userId: actor.id }))
        throw new Problem(codes.already_reviewed, 'You have already reviewed this product.');
      return reviews.save({ productId: product.id, userId: actor.id, rating, text: text ?? null });
    });
  }

  async latest(productId: string, actor: Actor | null): Promise<Review[]> {
    const product = await this.models.require({ type: 'product', id: productId }, actor, 'read');
    return this.db
      .repository(Review)
      .find({ where: { productId: product.id }, order: { createdAt: 'DESC' }, take: 100 });
  }

  /** Its photos and links go with it. */
  delete(id: string): Promise<void> {
    return this.db.transaction(async () => {
      const { affected } = await this.db.repository(Review).delete({ id });
      if (!affected) throw new NotFoundException(`There is no review ${id}.`);
      await this.models.deleted('review', [id.toLowerCase()]);
    });
  }
}
