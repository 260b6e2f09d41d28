import { isBuiltin, register } from 'node:module';

const asModule = (code: string): string => `data:text/javascript,${encodeURIComponent(code)}`;

/** fauxqs imports `node:sqlite`, which Node 20 lacks, for a persistence that is never switched on here. */
export async function loadFauxqs(): Promise<typeof import('fauxqs')> {
  if (!isBuiltin('node:sqlite')) {
    const empty = JSON.stringify({ url: asModule('export class DatabaseSync {}'), shortCircuit: true });
    register(
      asModule(`export const resolve = (name, from, next) => name === 'node:sqlite' ? ${empty} : next(name, from);`),
    );
  }
  return import('fauxqs');
}
