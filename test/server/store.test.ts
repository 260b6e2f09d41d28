import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';
import { S3Store } from '../../lambda/aws/s3-store.ts';
import { openSnapshot, openToServe } from '../../lib/server/folder.ts';
import { SqliteStore } from '../../lib/server/sqlite-store.ts';
import { contentsOf } from '../support/server.ts';
import { testStack } from '../support/stack.ts';
import { storeContract } from '../support/store-contract.ts';

const folder = mkdtempSync(join(tmpdir(), 'matchmaker-test-'));
afterAll(() => rmSync(folder, { recursive: true }));
const database = openToServe(folder);
const store = new SqliteStore(database);
const { services } = await testStack({ isTriggered: false });
const put = (key, body, metadata) => store.put(key, { body, type: 'text/plain', metadata });

describe('S3', () => storeContract(new S3Store(services.bucket, { client: services.s3 })));

describe('SQLite', () => {
  storeContract(store);

  test('leaves no deleted text in any file, however its rows have been moved between pages', async () => {
    const [live, dead] = [new Map(), []];
    const writes = fc.sample(fc.tuple(fc.nat(600), fc.nat(90), fc.nat(2)), {
      seed: 24,
      numRuns: 30_000,
      unbiased: true,
    });
    const done = writes.map(([number, length, deletes], serial) => {
      const [key, mark] = [`moved/${serial >> 12}/${number}`, `MARK${serial}.`];
      if (live.has(key)) dead.push(live.get(key));
      if (deletes === 0) live.delete(key);
      else live.set(key, mark);
      return deletes === 0 ? store.delete(key) : put(key, mark.repeat(1 + length), { mark });
    });
    await Promise.all(done);
    await store.deleteOldVersions('moved/');
    const found = new Set(contentsOf(folder).match(/MARK\d+\./g));
    expect([dead.filter((mark) => found.has(mark)), found.size]).toEqual([[], live.size]);
  });

  test('deletes the parts of a large body, and those that a crash left', async () => {
    for (const text of ['first large', 'second large']) await put('large', text.repeat(200_000));
    await database.write(() => database.run("INSERT INTO parts (id, start, bytes) VALUES ('x', 0, 'stray large')"));
    await store.deleteStrayParts();
    expect((await store.get('large')).bytes.toString()).toBe('second large'.repeat(200_000));
    await store.deleteAllVersions('large');
    expect(contentsOf(folder)).not.toMatch(/(first|second|stray) large/);
  });

  test('says that erasing has not finished while a backup is reading', async () => {
    await put('read', 'being backed up');
    const snapshot = openSnapshot(folder);
    expect(await store.deleteAllVersions('read', 0)).toBe(false);
    expect(String((await new SqliteStore(snapshot).get('read')).bytes)).toBe('being backed up');
    snapshot.exec('COMMIT');
    expect(await store.deleteOldVersions('read')).toBe(true);
    expect(contentsOf(folder)).not.toContain('being backed up');
  });
});
