export { backUp } from './back-up.js';
export { openBackup } from './backup-reader.js';
export { restore } from './restore.js';
export type { Shop } from './shop.js';
