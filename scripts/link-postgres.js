// Makes the embedded PostgreSQL's symlinks now, for an installation that will be read-only when it first runs.
import { findBinaries } from '../dist/src/platform/database/embedded/binaries.js';

await findBinaries();
