import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const TSX = pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href;

/** Node's arguments for running a TypeScript file, from any folder. */
export const script = (path, ...args) => ['--import', TSX, resolve(path), ...args];
