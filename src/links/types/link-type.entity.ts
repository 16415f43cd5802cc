import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';

@Entity('link_types')
export class LinkType {
  @PrimaryGeneratedColumn('identity') id!: number;
  @Column('text') name!: string;
  @Column('text') slug!: string;
  @Column('boolean') isActive!: boolean;
  /** Anyone may see the outside records that it links. */
  @Column('boolean') isPublic!: boolean;
}
