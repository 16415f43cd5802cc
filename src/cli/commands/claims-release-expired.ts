import { Command } from 'commander';

export const claimsReleaseExpired = new Command('claims:release-expired');
