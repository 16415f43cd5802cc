import { Body, Controller, Delete, Get, Param, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { Access, type Actor, Caller, Operation } from 'holdfast';
import { z } from 'zod';
import { NewReviewDto } from './new-review.dto.js';
import type { Review } from './review.entity.js';
import { codes } from './reviews.problems.js';
import { ReviewsService } from './reviews.service.js';

type ReviewView = Pick<Review, 'id' | 'rating' | 'text'>;

@ApiTags('Reviews')
@Controller('api')
export class ReviewsController {
  constructor(private readonly reviews: ReviewsService) {}

  @Post('products/:id/reviews')
  @Access('user')
  @Operation({ summary: 'Review a product', status: 201, problems: [codes.already_reviewed] })
  async create(
    @Param('id') id: string,
    @Body() review: NewReviewDto,
    @Caller() actor: Actor,
  ): Promise<ReviewView> {
    return viewOf(await this.reviews.create(id, review, actor));
  }

  @Get('products/:id/reviews')
  @Access('public')
  async list(@Param('id') id: string, @Caller() actor: Actor | null): Promise<{ data: ReviewView[] }> {
    return { data: (await this.reviews.latest(id, actor)).map(viewOf) };
  }

  @Delete('reviews/:id')
  @Access('admin')
  @Operation({ summary: 'Delete a review' })
  delete(@Param('id', { schema: z.uuid() }) id: string): Promise<void> {
    return this.reviews.delete(id);
  }
}

function viewOf({ id, rating, text }: Review): ReviewView {
  return { id, rating, text };
}
