import { Command } from 'commander';
import { ownModuleNames, VERSION } from '../platform/early.js';
import { builtInCommands } from './built-in-commands.js';

export function createProgram(): Command {
  const program = new Command('holdfast')
    .description('A headless backend for shops that sell things and book things')
    .version(VERSION);
  for (const command of builtInCommands()) program.addCommand(command);
  return program;
}

export async function runProgram(args: readonly string[]): Promise<void> {
  const program = createProgram();
  const isBuiltIn = ['--version', '-V', ...program.commands.map((command) => command.name())].includes(
    args[0] ?? '',
  );
  if (!isBuiltIn && ownModuleNames().length > 0)
    await (await import('./own-commands.js')).addOwnCommands(program);
  await program.parseAsync(args, { from: 'user' });
}
