import { Injectable } from '@nestjs/common';
import { In, type SelectQueryBuilder } from 'typeorm';
import {
  type Actor,
  camelCased,
  Database,
  EventBus,
  type ModelRef,
  ModelRegistry,
  ModelsDeleted,
  type Page,
  paginate,
  Problem,
} from '../../platform/index.js';
import { oneSeen, seenThrough } from '../address-visibility.js';
import { AddressLinksService } from '../links/address-links.service.js';
import { AddressAssignment } from './address-assignment.entity.js';
import type {
  AddressAssignmentQuery,
  NewAddressAssignmentDto,
  UpdateAddressAssignmentDto,
} from './address-assignments.dto.js';

@Injectable()
export class AddressAssignmentsService {
  constructor(
    private readonly db: Database,
    private readonly models: ModelRegistry,
    private readonly links: AddressLinksService,
    events: EventBus,
  ) {
    events.on(ModelsDeleted, async ({ type, ids }) => {
      await db.repository(AddressAssignment).delete({ modelType: type, modelId: In(ids) });
    });
  }

  create(ref: ModelRef, given: NewAddressAssignmentDto, actor: Actor): Promise<AddressAssignment> {
    const { address_link_id: addressLinkId, role = null, label = null, meta = null } = given;
    return this.db.transaction(async () => {
      const model = await this.models.require(ref, actor, 'change');
      const link = await this.links.keep(addressLinkId, actor);
      const assignments = this.db.repository(AddressAssignment);
      const assignment = assignments.create({ modelType: model.type, modelId: model.id, addressLinkId });
      await assignments.insert(Object.assign(assignment, { role, label, meta }));
      return Object.assign(assignment, { link });
    });
  }

  async list(
    ref: ModelRef,
    query: AddressAssignmentQuery,
    actor: Actor | null,
  ): Promise<Page<AddressAssignment>> {
    const model = await this.models.require(ref, actor, 'read');
    const assignments = this.withAddress().where({ modelType: model.type, modelId: model.id });
    if (query.role) assignments.andWhere({ role: query.role });
    return paginate(seenThrough(assignments, model, actor), query, 'oldest first');
  }

  /** An assignment that the caller may not see is answered like one that doesn't exist. */
  async get(id: string, actor: Actor | null): Promise<AddressAssignment> {
    const assignment = await oneSeen(this.withAddress().where({ id }), modelOf, this.models, actor);
    if (assignment) return assignment;
    throw new Problem('address_assignment_not_found', `There is no address assignment ${id}.`);
  }

  update(id: string, changes: UpdateAddressAssignmentDto, actor: Actor): Promise<AddressAssignment> {
    return this.db.transaction(async () => {
      await this.requireChange(id, actor);
      if (changes.address_link_id) await this.links.keep(changes.address_link_id, actor);
      if (Object.keys(changes).length > 0) {
        await this.db.repository(AddressAssignment).update({ id }, camelCased(changes));
      }
      return this.get(id, actor);
    });
  }

  async delete(id: string, actor: Actor): Promise<void> {
    await this.requireChange(id, actor);
    await this.db.repository(AddressAssignment).delete({ id });
  }

  private async requireChange(id: string, actor: Actor): Promise<void> {
    await this.models.require(modelOf(await this.get(id, actor)), actor, 'change');
  }

  private withAddress(): SelectQueryBuilder<AddressAssignment> {
    return this.db
      .repository(AddressAssignment)
      .createQueryBuilder('assignment')
      .innerJoinAndSelect('assignment.link', 'link')
      .innerJoinAndSelect('link.address', 'address');
  }
}

function modelOf(assignment: AddressAssignment): ModelRef {
  return { type: assignment.modelType, id: assignment.modelId };
}
