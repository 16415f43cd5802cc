import { Injectable, Logger, type OnModuleDestroy } from '@nestjs/common';
import { EventEmitter } from 'node:events';
import pg from 'pg';
import { Database } from './database.js';
import { statement } from './statement.js';

const CHANNEL = 'holdfast';
const RECONNECT_MS = 250;

const notify = statement<[payload: string]>(`SELECT pg_notify('${CHANNEL}', $1)`);

/** Small messages between instances, over `LISTEN` and `NOTIFY`. They are lost while the connection is down. */
@Injectable()
export class Broadcast implements OnModuleDestroy {
  private readonly logger = new Logger(Broadcast.name);
  private readonly topics = new EventEmitter().setMaxListeners(0);
  private readonly connection = new EventEmitter<{ change: [] }>().setMaxListeners(0);
  private client?: pg.Client;
  private retry?: NodeJS.Timeout;
  private listening = false;

  constructor(private readonly db: Database) {}

  /** While this is false, whatever relies on hearing of changes must ask the database instead. */
  get isListening(): boolean {
    return this.listening;
  }

  /** Reaches every instance, this one too, when the open transaction commits. At most 8,000 bytes. */
  async publish(topic: string, message: unknown): Promise<void> {
    await this.db.query(notify, JSON.stringify([topic, message]));
  }

  /** Returns the way to unsubscribe. */
  subscribe(topic: string, listener: (message: unknown) => void): () => void {
    this.topics.on(topic, listener);
    return () => this.topics.off(topic, listener);
  }

  /** Called when the connection is lost and when it is back: messages may have been missed. */
  onGap(listener: () => void): () => void {
    this.connection.on('change', listener);
    return () => this.connection.off('change', listener);
  }

  /** Only a server listens. */
  async start(): Promise<void> {
    const client = new pg.Client({
      connectionString: this.db.url,
      keepAlive: true,
      connectionTimeoutMillis: 5000,
    });
    this.client = client;
    client.on('error', (error) => this.lost(client, error));
    client.on('notification', ({ payload = '[]' }) =>
      this.topics.emit(...(JSON.parse(payload) as [string, unknown])),
    );
    try {
      await client.connect();
      await client.query(`LISTEN ${CHANNEL}`);
      this.setListening(true);
    } catch (error) {
      this.lost(client, error);
    }
  }

  async onModuleDestroy(): Promise<void> {
    const { client } = this;
    this.client = undefined;
    clearTimeout(this.retry);
    this.setListening(false);
    await client?.end();
  }

  private lost(client: pg.Client, err: unknown): void {
    if (this.client !== client) return;
    if (this.listening) this.logger.warn('Lost the connection for notifications', { err });
    this.client = undefined;
    this.setListening(false);
    void client.end();
    this.retry = setTimeout(() => void this.start(), RECONNECT_MS);
  }

  private setListening(listening: boolean): void {
    if (this.listening === listening) return;
    this.listening = listening;
    this.connection.emit('change');
  }
}
