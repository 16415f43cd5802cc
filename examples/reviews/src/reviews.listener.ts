import { Injectable } from '@nestjs/common';
import { Database, EventBus, ModelsDeleted, Problem } from 'holdfast';
import { In } from 'typeorm';
import { Review } from './review.entity.js';
import { codes } from './reviews.problems.js';

@Injectable()
export class ReviewsListener {
  constructor(events: EventBus, db: Database) {
    events.on(ModelsDeleted, async ({ type, ids }) => {
      if (type === 'product' && (await db.repository(Review).existsBy({ productId: In(ids) })))
        throw new Problem(codes.product_has_reviews, 'Retire the product, or delete its reviews first.');
    });
  }
}
