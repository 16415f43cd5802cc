import { Injectable } from '@nestjs/common';
import { Database, ModelRegistry } from 'holdfast';
import { In } from 'typeorm';
import { Review } from './review.entity.js';

@Injectable()
export class ReviewModel {
  constructor(registry: ModelRegistry, db: Database) {
    registry.register('review', {
      table: 'reviews',
      async load(ids, actor) {
        const reviews = await db.repository(Review).findBy({ id: In(ids) });
        return reviews.map(({ id, rating, userId }) => ({
          id,
          summary: { id, rating },
          canRead: true,
          canChange: actor !== null && (actor.isAdmin || actor.id === userId),
        }));
      },
    });
  }
}
