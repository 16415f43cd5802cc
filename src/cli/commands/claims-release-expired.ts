import { Command } from 'commander';
import { ClaimExpiryJob } from '../../catalog/index.js';
import { withApplication } from '../application.js';
import { count, type OutputOptions, print } from '../output.js';

export const claimsReleaseExpired = new Command('claims:release-expired')
  .description('mark lapsed holds as expired, as the server does every minute')
  .option('--json', 'print JSON')
  .action(async (options: OutputOptions) => {
    const released = await withApplication((app) => app.get(ClaimExpiryJob).run());
    print(options, { released }, `Marked ${count(released, 'lapsed hold')} as expired.`);
  });
