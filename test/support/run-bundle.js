// node run-bundle.js <bundle> [arguments of holdfast]
// The first run keeps what V8 has compiled, and the later ones start from that.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Script } from 'node:vm';

const [filename] = process.argv.splice(2, 1);
const cache = `${filename}.cache`;
const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
const code = readFileSync(filename, 'utf8').replace(/^#!.*/, '');
const script = new Script(`(require, importPackage) => {${code}\n}`, { filename, cachedData });
if (!cachedData) process.on('exit', () => writeFileSync(cache, script.createCachedData()));

script.runInThisContext()(createRequire(import.meta.url), (name) => import(name));
