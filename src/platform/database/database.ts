import { AsyncLocalStorage } from 'node:async_hooks';
import type { Pool, PoolClient } from 'pg';
import type { DataSource, EntityManager, EntityTarget, ObjectLiteral, Repository } from 'typeorm';
import type { PostgresDriver } from 'typeorm/driver/postgres/PostgresDriver.js';
import { isDeadlock } from './database-errors.js';
import type { DatabaseLease } from './database-lease.js';
import { LockWait, type LockWaits } from './lock-waits.js';
import { Pipeline } from './pipeline.js';
import { Execution, roundTrip } from './round-trip.js';
import { type Statement, statement } from './statement.js';

interface Transaction {
  readonly pipeline: Pipeline;
  readonly manager: EntityManager;
  readonly afterCommit: (() => void)[];
  readonly wait: LockWait;
  mayStepAside: boolean;
  isOpen: boolean;
}

/** Thrown inside a transaction that finds it took the wrong locks, to run it again from the start. */
export class RestartTransaction extends Error {
  override readonly name = 'RestartTransaction';
}

/** Ends an attempt, so that `work` can be done with nothing locked. */
class StepAside extends Error {
  override readonly name = 'StepAside';

  constructor(readonly work: () => Promise<void>) {
    super();
  }
}

const MAX_ATTEMPTS = 10;
const MAX_STEPS_ASIDE = 3;

const advisoryLock = statement<[name: string]>('SELECT pg_advisory_xact_lock(hashtextextended($1, 0))');
const setSavepoint = statement<[]>('SAVEPOINT step');
const releaseSavepoint = statement<[]>('RELEASE step');
const setRehearsal = statement<[]>('SAVEPOINT rehearsal');

/** The way to PostgreSQL. Whatever is called inside `transaction` joins it, across modules too. */
export class Database {
  private readonly context = new AsyncLocalStorage<Transaction>();
  /** @internal */
  readonly pool: Pool;

  /** @internal */
  constructor(
    private readonly dataSource: DataSource,
    private readonly lease: DatabaseLease,
    /** @internal */ readonly waits: LockWaits,
  ) {
    this.pool = (dataSource.driver as PostgresDriver).master as Pool;
  }

  /** @internal For the few clients that need a connection of their own. */
  get url(): string {
    return this.lease.url;
  }

  /** @internal */
  get inTransaction(): boolean {
    return this.current !== undefined;
  }

  /** Don't keep the result: it belongs to the transaction that is open now. */
  repository<Entity extends ObjectLiteral>(entity: EntityTarget<Entity>): Repository<Entity> {
    return (this.current ?? this.dataSource).manager.getRepository(entity);
  }

  /** @internal In a transaction, those that are started together share a round trip, and run in that order. */
  async query<Parameters extends unknown[], Row>(
    sql: Statement<Parameters, Row>,
    ...values: NoInfer<Parameters>
  ): Promise<Row[]> {
    const execution = new Execution<Row>(sql, values);
    const pipeline = this.current?.pipeline;
    pipeline?.add(execution);
    await (pipeline ? pipeline.flush() : roundTrip(this.pool, [execution]));
    return execution.rows;
  }

  /** @internal For a write that isn't expected to fail. It goes with the transaction's next statement, which throws its error. */
  defer<Parameters extends unknown[]>(
    sql: Statement<Parameters, unknown>,
    ...values: NoInfer<Parameters>
  ): void {
    this.required().pipeline.add(new Execution(sql, values));
  }

  /** @internal */
  async first<Parameters extends unknown[], Row>(
    sql: Statement<Parameters, Row>,
    ...values: NoInfer<Parameters>
  ): Promise<Row | undefined> {
    return (await this.query(sql, ...values))[0];
  }

  /** @internal For a statement that always gives a row, such as an aggregate. */
  async one<Parameters extends unknown[], Row>(
    sql: Statement<Parameters, Row>,
    ...values: NoInfer<Parameters>
  ): Promise<Row> {
    const row = await this.first(sql, ...values);
    if (row === undefined) throw new Error(`No row came of: ${sql.text}`);
    return row;
  }

  /**
   * Runs `work` in the open transaction, or in a new one. It runs again after a deadlock or a wait, so it must touch
   * only the database. Work that is costly to repeat may ask to be `patient`, and then keeps its connection as it waits.
   */
  async transaction<Result>(work: () => Promise<Result>, { patient = false } = {}): Promise<Result> {
    if (this.current) return work();
    const wait = new LockWait(this.waits, patient);
    try {
      for (let restarts = 0, stepsAside = 0; ;) {
        try {
          return await this.attempt(work, wait, !patient && stepsAside < MAX_STEPS_ASIDE);
        } catch (error) {
          if (await wait.sitOut(error)) continue;
          if (error instanceof StepAside) {
            stepsAside++;
            wait.leavePlaces();
            await error.work();
            continue;
          }
          const mayRestart = error instanceof RestartTransaction || isDeadlock(error);
          if (!mayRestart || ++restarts === MAX_ATTEMPTS) throw error;
        }
      }
    } finally {
      wait.end();
    }
  }

  /** @internal If `work` throws, only its own changes are undone and the transaction goes on. */
  async savepoint<Result>(work: () => Promise<Result>): Promise<Result> {
    const { pipeline, afterCommit } = this.required();
    const callbacks = afterCommit.length;
    await this.query(setSavepoint);
    try {
      const result = await work();
      await this.query(releaseSavepoint);
      return result;
    } catch (error) {
      await pipeline.rollBack('ROLLBACK TO step; RELEASE step');
      afterCommit.length = callbacks;
      throw error;
    }
  }

  /** @internal Gives what `work` comes to, and undoes its changes. */
  async rehearse<Result>(work: () => Promise<Result>): Promise<Result> {
    const transaction = this.required();
    const { pipeline, afterCommit, mayStepAside } = transaction;
    const callbacks = afterCommit.length;
    await this.query(setRehearsal);
    transaction.mayStepAside = false;
    const result = await work();
    await pipeline.flush();
    await pipeline.rollBack('ROLLBACK TO rehearsal; RELEASE rehearsal');
    transaction.mayStepAside = mayStepAside;
    afterCommit.length = callbacks;
    return result;
  }

  /**
   * @internal Rolls back, does `work` in transactions of its own, and starts again: for preparations that would hold
   * this one's locks too long. It returns, having done nothing, in a rehearsal, in a patient transaction, and if
   * stepping aside has not helped before.
   */
  stepAside(work: () => Promise<void>): void {
    if (this.current?.mayStepAside) throw new StepAside(work);
  }

  /** @internal For this process's own memory only. Work that must survive a crash goes to the `JobQueue`. */
  afterCommit(callback: () => void): void {
    if (this.current) this.current.afterCommit.push(callback);
    else callback();
  }

  /** @internal Until this transaction ends, others wait for the same name. It guards what has no row to lock. */
  async lock(name: string): Promise<void> {
    await this.lockRows([name], advisoryLock, name);
  }

  /** @internal Call it before taking what a crowd may want. If others are ahead, the transaction starts again after them. */
  takeTurns(names: readonly string[]): void {
    this.required().wait.takeTurns(names);
  }

  /** @internal Takes turns at the `ids`, and then runs the statement that locks them. */
  lockRows<Parameters extends unknown[], Row>(
    ids: readonly string[],
    sql: Statement<Parameters, Row>,
    ...values: NoInfer<Parameters>
  ): Promise<Row[]> {
    this.takeTurns(ids);
    return this.required().wait.locking(this.query(sql, ...values));
  }

  /** @internal */
  async onApplicationShutdown(): Promise<void> {
    await this.dataSource.destroy();
    await this.lease.release();
  }

  /** A timer or stream that was started in a transaction keeps its context after it has ended. */
  private get current(): Transaction | undefined {
    const transaction = this.context.getStore();
    return transaction?.isOpen ? transaction : undefined;
  }

  private required(): Transaction {
    if (!this.current) throw new Error('This must be called inside a transaction.');
    return this.current;
  }

  private async attempt<Result>(
    work: () => Promise<Result>,
    wait: LockWait,
    mayStepAside: boolean,
  ): Promise<Result> {
    const runner = this.dataSource.createQueryRunner();
    const client = (await runner.connect()) as PoolClient;
    const pipeline = new Pipeline(client, wait.lockTimeoutMs);
    // TypeORM asks for the connection before each of its statements, which must come after ours.
    Object.assign(runner, { isTransactionActive: true, connect: () => pipeline.flush().then(() => client) });
    const transaction: Transaction = {
      pipeline,
      manager: runner.manager,
      afterCommit: [],
      wait,
      mayStepAside,
      isOpen: true,
    };
    let result: Result;
    try {
      result = await this.context.run(transaction, work);
      await pipeline.commit();
    } catch (error) {
      // A connection that broke has been released, and the server has rolled back by itself.
      if (!runner.isReleased) await pipeline.rollBack('ROLLBACK');
      throw error;
    } finally {
      transaction.isOpen = false;
      wait.unlocked();
      await runner.release();
    }
    for (const callback of transaction.afterCommit) callback();
    return result;
  }
}
