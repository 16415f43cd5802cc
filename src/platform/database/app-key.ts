import { Injectable, type OnModuleInit } from '@nestjs/common';
import { randomBytes } from 'node:crypto';
import { StoredValues } from './stored-values.js';
import { PlatformSettings } from '../config/platform.settings.js';

/** The secret that signs URLs: `APP_KEY`, or else one made once and shared through the database. */
@Injectable()
export class AppKey implements OnModuleInit {
  private key?: Buffer;

  constructor(
    private readonly settings: PlatformSettings,
    private readonly stored: StoredValues,
  ) {}

  get bytes(): Buffer {
    if (!this.key) throw new Error('The app key was used before the application started.');
    return this.key;
  }

  async onModuleInit(): Promise<void> {
    this.key =
      this.settings.APP_KEY ??
      Buffer.from(await this.stored.keepFirst('app_key', randomBytes(32).toString('base64')), 'base64');
  }
}
