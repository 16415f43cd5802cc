import { Column, Entity, JoinColumn, ManyToOne, type Relation } from 'typeorm';
import { StoredFile } from '../files/index.js';
import { CreatedAtColumn, IdColumn, SeqColumn } from '../platform/index.js';

@Entity('attachments')
export class Attachment {
  @IdColumn() id!: string;
  @SeqColumn() seq!: number;
  @Column('text') modelType!: string;
  @Column('text') modelId!: string;
  @Column('uuid') fileId!: string;
  @ManyToOne(() => StoredFile) @JoinColumn({ name: 'file_id' }) file!: Relation<StoredFile>;
  /** `as` in the API. */
  @Column('text', { nullable: true }) role!: string | null;
  /** `order` in the API. */
  @Column('integer', { nullable: true }) position!: number | null;
  @Column('jsonb') meta!: object;
  @CreatedAtColumn() createdAt!: Date;
}
