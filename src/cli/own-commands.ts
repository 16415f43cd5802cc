import { Command } from 'commander';
import { commandsOf, loadOwnModules, StartError } from '../platform/index.js';
import { withApplication } from './application.js';

/** Adds the commands of the shop's own modules. */
export async function addOwnCommands(program: Command): Promise<void> {
  for (const [Runner, { name, arguments: args, description, options = {} }] of commandsOf(
    await loadOwnModules(),
  )) {
    if (program.commands.some((command) => command.name() === name))
      throw new StartError(`Two modules have the command ${name}.`);
    const command = program.command(name).description(description);
    if (args) command.arguments(args);
    for (const [flags, meaning] of Object.entries(options)) command.option(flags, meaning);
    command.action(() => withApplication(async (app) => app.get(Runner).run(command.args, command.opts())));
  }
}
