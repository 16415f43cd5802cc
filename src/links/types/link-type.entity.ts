import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';

@Entity('link_types')
export class LinkType {
  @PrimaryGeneratedColumn('identity') id!: number;
  @Column('text') name!: string;
  @Column('text') slug!: string;
  @Column('boolean') isActive!: boolean;
}
