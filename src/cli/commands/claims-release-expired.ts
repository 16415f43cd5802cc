import { ClaimExpiryJob } from '../../catalog/index.js';
import { withApplication } from '../application.js';
import { count, type OutputOptions, print } from '../output.js';

export async function run(options: OutputOptions): Promise<void> {
  const released = await withApplication((app) => app.get(ClaimExpiryJob).run());
  print(options, { released }, `Marked ${count(released, 'lapsed hold')} as expired.`);
}
