import { Injectable, type OnModuleInit, type Type } from '@nestjs/common';
import { HttpAdapterHost, ModulesContainer } from '@nestjs/core';
import { ScheduleModule } from '@nestjs/schedule';
import { StartError } from './config/start-error.js';
import { requireReturnedAnswers } from './http/idempotency/keyed-routes.js';
import { isServer } from './http/is-server.js';

/** Stops a server's start for what is usual in a Nest module, but would go wrong here without a word. */
@Injectable()
export class ModuleChecks implements OnModuleInit {
  constructor(
    private readonly container: ModulesContainer,
    private readonly host: HttpAdapterHost,
  ) {}

  onModuleInit(): void {
    // A script has no routes, and may schedule jobs of its own.
    if (!isServer(this.host)) return;
    const modules = [...this.container.values()];
    if (modules.filter(({ metatype }) => metatype === ScheduleModule).length > 1) {
      throw new StartError(
        'A module imports ScheduleModule, so every job would run twice. Take it out: Holdfast has set it up.',
      );
    }
    for (const { controllers } of modules)
      for (const { metatype } of controllers.values()) requireReturnedAnswers(metatype as Type);
  }
}
