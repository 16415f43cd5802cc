#!/usr/bin/env node
import { runProgram } from './cli/program.js';

async function main(): Promise<void> {
  // `--help` and `--version` end the process in here, before anything heavy is loaded.
  try {
    await runProgram(process.argv.slice(2));
  } catch (error) {
    console.error((await import('./cli/output.js')).describeFailure(error));
    process.exitCode = 1;
  } finally {
    await (await import('./platform/index.js')).releaseEmbeddedLeases();
  }

  // An application that failed while starting leaves connections open. Output is flushed first.
  process.stderr.write('', () => process.stdout.write('', () => process.exit()));
}

void main();
