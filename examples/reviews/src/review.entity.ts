import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';

@Entity('reviews')
export class Review {
  @PrimaryGeneratedColumn('uuid') id!: string;
  @Column('uuid') productId!: string;
  /** Null once the author's account is deleted. */
  @Column('uuid', { nullable: true }) userId!: string | null;
  @Column('integer') rating!: number;
  @Column('text', { nullable: true }) text!: string | null;
  @Column('timestamptz', { default: () => 'now()' }) createdAt!: Date;
}
