import { Injectable } from '@nestjs/common';
import { StartError } from '../config/start-error.js';
import { Database } from '../database/database.js';
import { statement } from '../database/statement.js';
import { EventBus } from '../events/event-bus.js';
import type { Actor } from '../http/actor.js';
import { invalid, Problem } from '../problems/problem.js';
import { isUuid } from '../validation/fields.js';
import { modelKey, type ModelRef } from './model-ref.js';

/** A model as one caller finds it. */
export interface ModelRecord {
  readonly id: string;
  /** The few fields that stand for it in a list of links. */
  readonly summary: Record<string, unknown> | null;
  readonly canRead: boolean;
  readonly canChange: boolean;
  /** Anyone may see its summary, even if what hangs on it is not for them. */
  readonly isPublic?: boolean;
  /** Files that are uploaded onto it are private, and whoever may read it may read them. */
  readonly confidential?: boolean;
  /** Whoever may read it sees all the addresses on it, as on one that is confidential. */
  readonly seesAddresses?: boolean;
}

export type Model = ModelRef & ModelRecord;

export interface ModelType {
  /** Where its rows are, under a UUID `id`. */
  readonly table: string;
  /** In one query. It leaves out what doesn't exist, and what the caller mustn't know to exist. */
  load(ids: string[], actor: Actor | null): Promise<ModelRecord[]>;
  /** What a list of links adds to their summaries, by id. It is apart from `load`, which every access check runs. */
  details?(ids: string[], actor: Actor | null, currency?: string): Promise<Map<string, object>>;
}

/** Whatever hangs on these models goes now, in the transaction that deleted them. */
export class ModelsDeleted {
  constructor(
    readonly type: string,
    readonly ids: readonly string[],
  ) {}
}

/**
 * What attachments, addresses and links can hang on. A type that no module has registered stands for
 * records in the caller's own system.
 */
@Injectable()
export class ModelRegistry {
  private readonly types = new Map<string, ModelType>();
  private outside: Pick<ModelType, 'load'> = { load: () => Promise.resolve([]) };

  constructor(
    private readonly db: Database,
    private readonly events: EventBus,
  ) {}

  register(name: string, type: ModelType): void {
    if (this.types.has(name)) throw new StartError(`Two modules have the model type ${name}.`);
    this.types.set(name, type);
  }

  /** @internal What stands in for every type that isn't registered. */
  registerOutside(type: Pick<ModelType, 'load'>): void {
    this.outside = type;
  }

  /** @internal Whether it is a record in the caller's own system. */
  isOutside({ type }: ModelRef): boolean {
    return !this.types.has(type);
  }

  /** The model, with `user/me` and the case of a UUID resolved, if the caller has that right to it. */
  async require(ref: ModelRef, actor: Actor | null, right: 'read' | 'change', field = 'id'): Promise<Model> {
    const wanted = this.resolve(ref, actor, field);
    if (right === 'change') await this.keep([wanted]);
    const [model] = await this.load([wanted], actor);
    if (!model) throw new Problem('model_not_found', `There is no ${wanted.type} ${wanted.id}.`);
    if (right === 'read' ? model.canRead : model.canChange) return model;
    if (!actor) throw new Problem('token_required', `Send a token to ${right} this ${wanted.type}.`);
    throw new Problem('forbidden', `You may not ${right} this ${wanted.type}.`);
  }

  /** @internal Gives a reference its one spelling, or throws a 422 for `field`. */
  resolve({ type, id }: ModelRef, actor: Actor | null, field = 'id'): ModelRef {
    if (!this.types.has(type)) return { type, id };
    if (type === 'user' && id === 'me') {
      if (!actor) throw new Problem('token_required', 'Send a token to use user/me.');
      return { type, id: actor.id };
    }
    if (!isUuid(id)) throw invalid(field, `must be the UUID of a ${type}`);
    return { type, id: id.toLowerCase() };
  }

  /** @internal Those of the resolved references that exist, in their order, with one query a type. */
  async load(refs: readonly ModelRef[], actor: Actor | null): Promise<Model[]> {
    const found = new Map<string, Model>();
    for (const [type, ids] of idsByType(refs)) {
      const records = await (this.types.get(type) ?? this.outside).load(ids, actor);
      for (const record of records) found.set(modelKey({ type, id: record.id }), { ...record, type });
    }
    return refs.flatMap((ref) => found.get(modelKey(ref)) ?? []);
  }

  /** @internal The models with their types' details in their summaries. */
  async withDetails(models: readonly Model[], actor: Actor | null, currency?: string): Promise<Model[]> {
    const found = new Map<string, Map<string, object> | undefined>();
    for (const [type, ids] of idsByType(models)) {
      found.set(type, await this.types.get(type)?.details?.(ids, actor, currency));
    }
    return models.map((model) => {
      const details = found.get(model.type)?.get(model.id);
      return details ? { ...model, summary: { ...model.summary, ...details } } : model;
    });
  }

  /**
   * @internal Holds off the models' deletion until the open transaction ends, as a foreign key would, so that
   * nothing is hung on a model that is just going. Call it before `load`.
   */
  async keep(refs: readonly ModelRef[]): Promise<void> {
    if (!this.db.inTransaction) return;
    for (const [name, ids] of idsByType(refs)) {
      const table = this.types.get(name)?.table;
      if (!table) continue;
      const lock = statement<[string[]]>(
        `SELECT FROM ${table} WHERE id = ANY($1::uuid[]) ORDER BY id FOR KEY SHARE`,
      );
      await this.db.query(lock, ids);
    }
  }

  /** Call it after deleting the rows, in the same transaction. */
  async deleted(type: string, ids: readonly string[]): Promise<void> {
    if (ids.length > 0) await this.events.emit(new ModelsDeleted(type, ids));
  }
}

function idsByType(refs: readonly ModelRef[]): [string, string[]][] {
  const types = [...new Set(refs.map(({ type }) => type))].sort();
  return types.map((type) => [
    type,
    [...new Set(refs.filter((ref) => ref.type === type).map(({ id }) => id))],
  ]);
}
