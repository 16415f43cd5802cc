import { Injectable } from '@nestjs/common';
import type { z } from 'zod';
import { Database, invalid, Problem, Uuid, validate } from '../../platform/index.js';
import { ProductLocks } from '../product-store/product-locks.js';
import type { RelationEdit } from './relation-edit.js';
import { RelationGuard } from './relation-guard.js';
import type { RelationType } from '../products/structure/relation-rules.js';
import { RelationWriter } from './relation-writer.js';
import {
  NewRelationsDto,
  type RelationItem,
  RelationListDto,
  RelationTypeName,
  UpdateRelationDto,
} from './relations.dto.js';
import { type RelationRow, relationsOf } from './relations.queries.js';

interface Request {
  readonly saved?: readonly RelationItem[];
  readonly dropped?: 'the rest' | readonly string[];
  /** A related product that must be there already. */
  readonly existing?: string;
  readonly mutual?: boolean;
  readonly field?: string;
}

@Injectable()
export class RelationsService {
  constructor(
    private readonly db: Database,
    private readonly locks: ProductLocks,
    private readonly guard: RelationGuard,
    private readonly writer: RelationWriter,
  ) {}

  /** A relation that exists isn't doubled. It takes the order and quantity that are given. */
  async add(productId: string, relations: z.input<typeof NewRelationsDto>): Promise<void> {
    const { type, ...list } = validate(NewRelationsDto, relations);
    return this.edit(productId, type, requestOf(list));
  }

  async replace(productId: string, type: RelationType, list: z.input<typeof RelationListDto>): Promise<void> {
    const request = requestOf(validate(RelationListDto, list));
    // The order in a `pool` relation is the item's place in that pool, which this list says nothing about.
    const saved = request.saved.map((item, index) =>
      type === 'pool'
        ? item
        : { ...item, sort_order: item.sort_order ?? index, quantity: item.quantity ?? 1 },
    );
    return this.edit(productId, type, { ...request, saved, dropped: 'the rest' });
  }

  async update(
    productId: string,
    type: RelationType,
    relatedId: string,
    changes: z.input<typeof UpdateRelationDto>,
  ): Promise<void> {
    const existing = validate(Uuid, relatedId, 'product_id');
    const saved = [{ ...validate(UpdateRelationDto, changes), product_id: existing }];
    return this.edit(productId, type, { saved, existing });
  }

  async remove(productId: string, type: RelationType, relatedId: string): Promise<void> {
    const existing = validate(Uuid, relatedId, 'product_id');
    return this.edit(productId, type, { dropped: [existing], existing });
  }

  private edit(ownerId: string, typeName: RelationType, request: Request): Promise<void> {
    const productId = validate(Uuid, ownerId, 'id');
    const type = validate(RelationTypeName, typeName, 'type');
    const { saved = [], dropped = [], existing, mutual, field = 'product_id' } = request;
    if (mutual && type !== 'related') throw invalid('mutual', 'is only for the type related');
    const savedIds = saved.map(({ product_id }) => product_id);
    const read = (): Promise<RelationRow[]> => this.db.query(relationsOf, [productId], [type]);
    const toDrop = async (): Promise<string[]> =>
      dropped === 'the rest'
        ? (await read()).map(({ relatedId }) => relatedId).filter((id) => !savedIds.includes(id))
        : [...dropped];

    return this.db.transaction(async () => {
      const locked = await this.locks.take([productId, ...savedIds], toDrop);
      const product = locked.get(productId);
      const current = await read();
      if (existing && !current.some(({ relatedId }) => relatedId === existing))
        throw noSuchRelation(type, existing);
      const edit: RelationEdit = { locked, product, type, current, saved, droppedIds: await toDrop(), field };
      await this.guard.check(edit);
      await this.writer.write(edit);
      if (mutual) await this.writer.mirror(edit);
    });
  }
}

/** A product that is named twice counts once, where it first stands. */
function requestOf({
  product_ids = [],
  items,
  mutual,
}: RelationListDto): Request & { saved: RelationItem[] } {
  const given = items ?? product_ids.map((id) => ({ product_id: id }));
  const saved = given.filter(
    (item, index) => given.findIndex((it) => it.product_id === item.product_id) === index,
  );
  return { saved, mutual, field: items ? 'items' : 'product_ids' };
}

export function noSuchRelation(type: RelationType, relatedId: string): Problem {
  return new Problem('relation_not_found', `The product has no ${type} relation with ${relatedId}.`);
}
