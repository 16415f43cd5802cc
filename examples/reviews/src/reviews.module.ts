import { Module } from '@nestjs/common';
import { CatalogModule } from 'holdfast';
import { CreateReviews } from './create-reviews.migration.js';
import { Review } from './review.entity.js';
import { ReviewModel } from './review.model.js';
import { ReviewsController } from './reviews.controller.js';
import { ReviewsListener } from './reviews.listener.js';
import { ReviewsService } from './reviews.service.js';
import { SummaryCommand } from './summary.command.js';

@Module({
  imports: [CatalogModule],
  controllers: [ReviewsController],
  providers: [ReviewsService, ReviewsListener, ReviewModel, SummaryCommand],
})
export default class ReviewsModule {
  static readonly entities = [Review];
  static readonly migrations = [CreateReviews];
}
