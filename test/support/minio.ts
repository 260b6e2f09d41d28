import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { S3Client } from '@aws-sdk/client-s3';
import { afterAll, vi } from 'vitest';
import { REGION } from '../../lib/local/template.ts';
import { freePort } from './server.ts';

const credentials = { accessKeyId: 'local', secretAccessKey: 'local-secret' };

/** A MinIO server for one test file. Unlike the embedded S3, it keeps old versions and checks signatures. */
export async function testMinio() {
  const url = `http://127.0.0.1:${await freePort()}`;
  const folder = mkdtempSync(join(tmpdir(), 'matchmaker-minio-'));
  const flags = ['--quiet', '--address', new URL(url).host, '--certs-dir', join(folder, 'certs')];
  const server = spawn(process.env.MINIO ?? 'minio', ['server', ...flags, join(folder, 'data')], {
    stdio: ['ignore', 'ignore', 'inherit'],
    env: {
      PATH: process.env.PATH,
      HOME: folder,
      MINIO_ROOT_USER: credentials.accessKeyId,
      MINIO_ROOT_PASSWORD: credentials.secretAccessKey,
      // No second port for a console, and no call home.
      MINIO_BROWSER: 'off',
      MINIO_UPDATE: 'off',
    },
  });
  await once(server, 'spawn').catch((cause) => {
    throw new Error("MinIO didn't start. Put `minio` on the PATH, or set MINIO to its path.", { cause });
  });
  const exited = once(server, 'exit');
  const s3 = new S3Client({ endpoint: url, region: REGION, credentials, defaultsMode: 'standard' });
  afterAll(async () => {
    s3.destroy();
    server.kill();
    await exited;
    rmSync(folder, { recursive: true });
  });
  await vi.waitUntil(() => isReady(url), { timeout: 60_000 });

  return {
    s3,
    /** Points a function's S3 client here. */
    environment: {
      AWS_ENDPOINT_URL_S3: url,
      AWS_ACCESS_KEY_ID: credentials.accessKeyId,
      AWS_SECRET_ACCESS_KEY: credentials.secretAccessKey,
    },
  };
}

async function isReady(url) {
  const response = await fetch(`${url}/minio/health/cluster`).catch(() => undefined);
  return response?.ok;
}
