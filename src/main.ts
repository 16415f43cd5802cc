#!/usr/bin/env node
import { describeFailure } from './cli/output.js';
import { createProgram } from './cli/program.js';
import { releaseEmbeddedLeases } from './platform/index.js';

try {
  await createProgram().parseAsync();
} catch (error) {
  console.error(describeFailure(error));
  process.exitCode = 1;
} finally {
  await releaseEmbeddedLeases();
}

// An application that failed while starting leaves connections open. Output is flushed first.
process.stderr.write('', () => process.stdout.write('', () => process.exit()));
