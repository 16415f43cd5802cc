import { Command } from 'commander';
import { VERSION } from '../platform/config/version.js';
import { claimsReleaseExpired } from './commands/claims-release-expired.js';
import { databaseCopy } from './commands/database-copy.js';
import { doctor } from './commands/doctor.js';
import { filesCleanup } from './commands/files-cleanup.js';
import { filesImport } from './commands/files-import.js';
import { filesVerify } from './commands/files-verify.js';
import { migrate } from './commands/migrate.js';
import { occupancy } from './commands/occupancy.js';
import { poolsValidate } from './commands/pools-validate.js';
import { productsExport } from './commands/products-export.js';
import { productsImport } from './commands/products-import.js';
import { serve } from './commands/serve.js';
import { stockAdjust } from './commands/stock-adjust.js';
import { stockAudit } from './commands/stock-audit.js';
import { tokensCreate } from './commands/tokens-create.js';
import { usersCreate } from './commands/users-create.js';
import { usersPassword } from './commands/users-password.js';

const COMMANDS = [
  serve,
  migrate,
  doctor,
  databaseCopy,
  usersCreate,
  usersPassword,
  tokensCreate,
  claimsReleaseExpired,
  stockAdjust,
  stockAudit,
  poolsValidate,
  occupancy,
  productsImport,
  productsExport,
  filesImport,
  filesCleanup,
  filesVerify,
];

export function createProgram(): Command {
  const program = new Command('holdfast')
    .description('A headless backend for shops that sell things and book things')
    .version(VERSION);
  for (const command of COMMANDS) program.addCommand(command);
  return program;
}
