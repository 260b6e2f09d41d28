import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { onTestFinished } from 'vitest';

/** A real TLS proxy for one test. Its certificate is from an authority of its own, which it installs nowhere. */
export async function startCaddy(url, upstreamPort) {
  const folder = mkdtempSync(join(tmpdir(), 'matchmaker-caddy-'));
  const options = ['admin off', 'skip_install_trust', 'auto_https disable_redirects', 'default_bind 127.0.0.1'];
  const site = ['tls internal', `reverse_proxy 127.0.0.1:${upstreamPort}`];
  writeFileSync(join(folder, 'Caddyfile'), ['{', ...options, '}', `${url} {`, ...site, '}'].join('\n'));
  const caddy = spawn(process.env.CADDY ?? 'caddy', ['run'], {
    cwd: folder,
    env: { PATH: process.env.PATH, HOME: folder },
  });
  await once(caddy, 'spawn').catch((cause) => {
    throw new Error("Caddy didn't start. Put `caddy` on the PATH, or set CADDY to its path.", { cause });
  });
  const exited = once(caddy, 'exit');
  onTestFinished(async () => {
    caddy.kill('SIGKILL');
    await exited;
    rmSync(folder, { recursive: true });
  });
  const said = [];
  for await (const line of createInterface({ input: caddy.stderr })) {
    if (line.includes('certificate obtained successfully')) return void caddy.stderr.resume();
    said.push(line);
  }
  throw new Error(said.join('\n'));
}
