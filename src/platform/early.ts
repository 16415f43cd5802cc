// A second door, for the command line before it knows whether it needs Nest. Nothing behind it loads a library.
export { ownModuleNames } from './config/own-module-names.js';
export { VERSION } from './config/version.js';
