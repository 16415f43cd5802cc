import { Column, Entity } from 'typeorm';
import { CreatedAtColumn, IdColumn, SeqColumn } from '../platform/index.js';

export const VISIBILITIES = ['public', 'private'] as const;
export type Visibility = (typeof VISIBILITIES)[number];

@Entity('files')
export class StoredFile {
  @IdColumn() id!: string;
  @SeqColumn() seq!: number;
  @Column('uuid', { nullable: true }) ownerId!: string | null;
  @Column('text') name!: string;
  @Column('text', { nullable: true }) extension!: string | null;
  @Column('text') type!: string;
  @Column('bigint') size!: number;
  /** Its key in storage. */
  @Column('text') path!: string;
  @Column('text') checksum!: string;
  /** Both are null unless it is a raster image, and for a damaged one. */
  @Column('integer', { nullable: true }) width!: number | null;
  @Column('integer', { nullable: true }) height!: number | null;
  @Column('text', { nullable: true }) title!: string | null;
  @Column('text', { nullable: true }) altText!: string | null;
  @Column('text') visibility!: Visibility;
  @Column('bigint') downloadCount!: number;
  /** The visibility and name under which an import brought it, by which a second run knows it. */
  @Column('text', { nullable: true }) importedAs!: string | null;
  @CreatedAtColumn() createdAt!: Date;
}
