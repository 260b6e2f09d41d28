#!/usr/bin/env node
import { statSync } from 'node:fs';
import { runCommand } from '../lib/command/run.ts';

// A reader that stops early, such as `head`, is not a fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

const args = process.argv.slice(2);
// A file that has one of these names is still solved.
if (['serve', 'copy'].includes(args[0]) && !statSync(args[0], { throwIfNoEntry: false })?.isFile()) {
  // The server is a bundle of its own, so that solving a file loads none of it.
  const server: typeof import('../lib/server/main.ts') = await import(
    new URL('./server/main.mjs', import.meta.url).href
  );
  process.exit(await server.runServerCommand(args));
}
process.exitCode = await runCommand(args);
