import { Injectable } from '@nestjs/common';
import { PlatformSettings } from './platform.settings.js';

/** The base of every URL that Holdfast returns. It never comes from a request's `Host` header. */
@Injectable()
export class PublicUrl {
  private port: number;

  constructor(private readonly settings: PlatformSettings) {
    this.port = settings.PORT;
  }

  /** With no trailing slash. */
  get base(): string {
    const { PUBLIC_URL, HOST } = this.settings;
    if (PUBLIC_URL) return PUBLIC_URL;
    const host = HOST === '0.0.0.0' || HOST === '::' ? 'localhost' : HOST;
    return `http://${host.includes(':') ? `[${host}]` : host}:${this.port}`;
  }

  /** With `PORT=0` the system picks the port, so it is known only once the server listens. */
  listeningOn(port: number): void {
    this.port = port;
  }
}
