import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';

const text = (body, metadata) => ({ body, type: 'text/plain', metadata });

/** What the jobs need of a store. */
export function storeContract(store, { isMinio = false } = {}) {
  const keysUnder = async (prefix) => (await store.list(prefix)).map(({ key }) => key);

  test('gives back what was put, with the MD5 of its bytes as its ETag', async () => {
    const body = Buffer.from([0xef, 0xbb, 0xbf, 0, 0xff]);
    const etag = await store.put('one/Café +1.csv', text(body, { name: 'a%20b' }));
    expect(etag).toBe(`"${createHash('md5').update(body).digest('hex')}"`);
    const info = { etag, size: 5, type: 'text/plain', metadata: { name: 'a%20b' }, time: expect.any(Date) };
    expect(await store.head('one/Café +1.csv')).toMatchObject(info);
    expect(await store.get('one/Café +1.csv')).toMatchObject({ ...info, bytes: body });
    expect([await store.head('one/none'), await store.get('one/none')]).toEqual([undefined, undefined]);
  });

  test.each([0, 3_000_001])('keeps a body of %i bytes, and leaves out one that is over a limit', async (size) => {
    const body = Buffer.alloc(size, 'abcdefg');
    await store.put('sized', text(body));
    expect((await store.get('sized')).bytes.equals(body)).toBe(true);
    expect(await store.get('sized', 10)).toMatchObject({ size, bytes: Buffer.alloc(0) });
  });

  test('lets one of many conditional writes win', async () => {
    const race = (round, etag) =>
      Promise.all([1, 2, 3, 4].map((own) => store.putIf('raced', text(`${round} ${own}`), etag)));
    expect((await race('first', undefined)).filter(Boolean)).toHaveLength(1);
    const { etag } = await store.head('raced');
    const won = await race('second', etag);
    expect(won.filter(Boolean)).toHaveLength(1);
    expect(String((await store.get('raced')).bytes)).toBe(`second ${won.indexOf(true) + 1}`);
  });

  // MinIO ignores the condition here, where S3 answers 404.
  test.skipIf(isMinio)("doesn't write over an ETag that has been deleted", async () => {
    const etag = await store.put('gone', text('first'));
    await store.deleteAllVersions('gone');
    expect(await store.putIf('gone', text('late'), etag)).toBe(false);
  });

  test('replaces metadata, and keeps the bytes', async () => {
    const etag = await store.put('described', text('body', { old: '1' }));
    await store.replaceMetadata('described', { new: '2' });
    const { metadata, ...rest } = await store.get('described');
    expect([metadata, rest.etag, String(rest.bytes)]).toEqual([{ new: '2' }, etag, 'body']);
  });

  test('lists keys in order, and folders, taking a prefix as plain text', async () => {
    for (const key of ['t/b/2', 't/b/1', 't/a-b/1', 't/a/1', 't/index', 't/z/é', 't_/1', 'u/a/1'])
      await store.put(key, text('x'));
    expect(await keysUnder('t/b')).toEqual(['t/b/1', 't/b/2']);
    expect([await keysUnder('t_'), await keysUnder('t/z/')]).toEqual([['t_/1'], ['t/z/é']]);
    expect((await store.listFolders('t/')).sort()).toEqual(['a', 'a-b', 'b', 'z']);
  });

  test('deletes one key, all under a prefix, or only what is old', async () => {
    for (const key of ['d/1', 'd/10', 'd/2', 'd/2', 'd0']) await store.put(key, text(key));
    await store.delete('d/1');
    expect([await store.deleteOldVersions('d/'), await keysUnder('d/')]).toEqual([true, ['d/10', 'd/2']]);
    expect([await store.deleteAllVersions('d/'), await keysUnder('d/'), await keysUnder('d0')]).toEqual([
      true,
      [],
      ['d0'],
    ]);
  });
}
