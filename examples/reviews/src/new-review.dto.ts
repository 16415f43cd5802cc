import { ApiProperty } from '@nestjs/swagger';
import { IsInt, IsOptional, IsString, Max, MaxLength, Min } from 'class-validator';

export class NewReviewDto {
  @ApiProperty({ type: 'integer', minimum: 1, maximum: 5 })
  @Max(5)
  @Min(1)
  @IsInt()
  rating!: number;

  @ApiProperty({ required: false })
  @MaxLength(2000)
  @IsString()
  @IsOptional()
  text?: string;
}
