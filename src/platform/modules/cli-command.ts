import type { Type } from '@nestjs/common';
import { type ModuleEntry, providersOf } from './module-declarations.js';

export interface CommandOptions {
  /** Such as `reviews:summary`. */
  name: string;
  description: string;
  /** Such as `<product> [since]`. */
  arguments?: string;
  /** What each flag is for, as in `{ '--limit <count>': 'how many to show' }`. */
  options?: Record<string, string>;
}

export interface CommandRunner {
  /** `options` has each flag that was given, under its name in camel case. */
  run(args: string[], options: Record<string, unknown>): Promise<void> | void;
}

const commands = new Map<unknown, CommandOptions>();

/** Makes a provider a command of `holdfast`. */
export function CliCommand(options: CommandOptions): (runner: Type<CommandRunner>) => void {
  return (runner) => void commands.set(runner, options);
}

export function commandsOf(modules: readonly ModuleEntry[]): [Type<CommandRunner>, CommandOptions][] {
  return providersOf(modules).flatMap((provider) => {
    const options = commands.get(provider);
    return options ? [[provider as Type<CommandRunner>, options]] : [];
  });
}
