import { createHash, randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { isUnder, TASK_PREFIXES } from '../../lambda/jobs/layout.ts';
import type { Contents, ListedObject, Metadata, ObjectInfo, Store, StoredObject } from '../../lambda/jobs/ports.ts';
import type { Database } from './database.ts';
import { addObjectTask } from './task-table.ts';

/**
 * SQLite overwrites what is deleted, but not the copies that it leaves when it moves a row between pages. It moves at
 * most a page of each row, so a page of padding keeps users' text out of them.
 */
export const OBJECT_TABLES = `
  CREATE TABLE IF NOT EXISTS objects (
    key TEXT PRIMARY KEY, etag TEXT NOT NULL, size INTEGER NOT NULL, time INTEGER NOT NULL, type TEXT NOT NULL,
    parts_id TEXT, padding BLOB DEFAULT (zeroblob(1024)), metadata TEXT NOT NULL, bytes BLOB NOT NULL
  );
  CREATE TABLE IF NOT EXISTS parts (
    id TEXT, start INTEGER, padding BLOB DEFAULT (zeroblob(1024)), bytes BLOB NOT NULL, PRIMARY KEY (id, start)
  );
`;

/** A larger body is written and deleted a part at a time, with a pause for answers to be written in between. */
const PART_BYTES = 512 * 1024;
const PAUSE_MILLISECONDS = 2;
const NO_BYTES = Buffer.alloc(0);

const INFO = 'key, etag, size, time, type, metadata';
/** It takes the prefix as its first value. No character sorts after this one. */
const UNDER_PREFIX = 'key >= ?1 AND key < ?1 || char(1114111)';

interface Row {
  readonly key: string;
  readonly etag: string;
  readonly size: number;
  readonly time: number;
  readonly type: string;
  readonly metadata: string;
  /** Set for a body that is in parts. */
  readonly parts_id: string | null;
  readonly bytes: Buffer;
}

/** It keeps no versions. All that is left of an old object is in the write-ahead log, until that is emptied. */
export class SqliteStore implements Store {
  private readonly database: Database;

  constructor(database: Database) {
    this.database = database;
  }

  async head(key: string): Promise<ObjectInfo | undefined> {
    const row = this.database.get<Row>(`SELECT ${INFO} FROM objects WHERE key = ?`, key);
    return row && infoOf(row);
  }

  async get(key: string, mostBytes = Infinity): Promise<StoredObject | undefined> {
    // A savepoint reads one state, so another thread can't delete the parts half way through.
    this.database.exec('SAVEPOINT reading');
    try {
      const row = this.database.get<Row>(`SELECT ${INFO}, parts_id, bytes FROM objects WHERE key = ?`, key);
      return row && { ...infoOf(row), bytes: row.size > mostBytes ? NO_BYTES : this.bytesOf(row) };
    } finally {
      this.database.exec('RELEASE reading');
    }
  }

  /** Only a copy gives a `time`. */
  async put(key: string, contents: Contents, time?: Date): Promise<string> {
    const row = rowOf(key, contents, time);
    const stored =
      row.size > PART_BYTES ? { ...row, parts_id: await this.writeParts(row.bytes), bytes: NO_BYTES } : row;
    await this.deleteParts(await this.database.write(() => this.replace(stored)));
    return row.etag;
  }

  async putIf(key: string, contents: Contents, etag: string | undefined): Promise<boolean> {
    const row = rowOf(key, contents);
    const replaced = await this.database.write(() => {
      const current = this.database.get<Row>('SELECT etag FROM objects WHERE key = ?', key);
      return current?.etag === etag ? this.replace(row) : undefined;
    });
    await this.deleteParts(replaced ?? []);
    return replaced !== undefined;
  }

  async replaceMetadata(key: string, metadata: Metadata): Promise<void> {
    await this.database.write(() => {
      const values = [JSON.stringify(metadata), Date.now(), key];
      if (this.database.run('UPDATE objects SET metadata = ?, time = ? WHERE key = ?', ...values)) this.announce(key);
    });
  }

  async list(prefix: string): Promise<ListedObject[]> {
    const rows = this.database.all<Row>(
      `SELECT key, size, time FROM objects WHERE ${UNDER_PREFIX} ORDER BY key`,
      prefix,
    );
    return rows.map(({ key, size, time }) => ({ key, size, time: new Date(time) }));
  }

  /** It jumps from each folder to the next, and so reads one key of each. */
  async listFolders(prefix: string): Promise<string[]> {
    const firstAfter = (key: string): string | undefined =>
      this.database.get<Row>('SELECT key FROM objects WHERE key > ? ORDER BY key LIMIT 1', key)?.key;
    const folders = [];
    for (let key = firstAfter(prefix); key?.startsWith(prefix); ) {
      const [name, ...within] = key.slice(prefix.length).split('/');
      if (within.length > 0) folders.push(name);
      key = firstAfter(within.length > 0 ? `${prefix}${name}/\u{10ffff}` : key);
    }
    return folders;
  }

  async delete(key: string): Promise<void> {
    await this.deleteParts(await this.database.write(() => this.deleteRows('key = ?', key)));
  }

  async deleteAllVersions(prefix: string, deadline = Infinity): Promise<boolean> {
    await this.deleteParts(await this.database.write(() => this.deleteRows(UNDER_PREFIX, prefix)));
    return this.database.emptyLog(deadline);
  }

  deleteOldVersions(_prefix: string, deadline = Infinity): Promise<boolean> {
    return this.database.emptyLog(deadline);
  }

  /** Deletes the parts that a crash or a full disk left. No large body may be being written meanwhile. */
  async deleteStrayParts(): Promise<void> {
    const strays = this.database.all<{ id: string }>('SELECT id FROM parts EXCEPT SELECT parts_id FROM objects');
    await this.deleteParts(strays.map(({ id }) => id));
  }

  /** Gives the ids of the parts that nothing needs any more, as `deleteRows` does. */
  private replace({ key, etag, size, time, type, metadata, parts_id, bytes }: Row): string[] {
    const unneeded = this.deleteRows('key = ?', key);
    const values = [key, etag, size, time, type, metadata, parts_id, bytes];
    this.database.run(`INSERT INTO objects (${INFO}, parts_id, bytes) VALUES (?, ?, ?, ?, ?, ?, ?, ?)`, ...values);
    this.announce(key);
    return unneeded;
  }

  private deleteRows(condition: string, value: string): string[] {
    const rows = this.database.all<Row>(`DELETE FROM objects WHERE ${condition} RETURNING parts_id`, value);
    return rows.flatMap(({ parts_id }) => parts_id ?? []);
  }

  /** As S3's events do, but in the write's own transaction. */
  private announce(key: string): void {
    if (isUnder(TASK_PREFIXES, key)) addObjectTask(this.database, key);
  }

  private bytesOf({ parts_id: id, size, bytes }: Row): Buffer {
    if (id === null) return bytes;
    const whole = Buffer.alloc(size);
    for (let start = 0; start < size; start += PART_BYTES)
      this.database.get<Row>('SELECT bytes FROM parts WHERE id = ? AND start = ?', id, start)?.bytes.copy(whole, start);
    return whole;
  }

  private async writeParts(bytes: Buffer): Promise<string> {
    const id = randomUUID();
    try {
      for (let start = 0; start < bytes.length; start += PART_BYTES) {
        const values = [id, start, bytes.subarray(start, start + PART_BYTES)];
        await this.database.write(() =>
          this.database.run('INSERT INTO parts (id, start, bytes) VALUES (?, ?, ?)', ...values),
        );
        await sleep(PAUSE_MILLISECONDS);
      }
      return id;
    } catch (error) {
      await this.deleteParts([id]).catch(() => {});
      throw error;
    }
  }

  private async deleteParts(ids: readonly string[]): Promise<void> {
    const sql = 'DELETE FROM parts WHERE rowid = (SELECT rowid FROM parts WHERE id = ? LIMIT 1)';
    for (const id of ids)
      while (await this.database.write(() => this.database.run(sql, id))) await sleep(PAUSE_MILLISECONDS);
  }
}

/** The ETag is the one that S3 would give, since a stored status lists its outputs by theirs. */
function rowOf(key: string, { body, type, metadata = {} }: Contents, time = new Date()): Row {
  const bytes = typeof body === 'string' ? Buffer.from(body) : Buffer.from(body.buffer, body.byteOffset, body.length);
  const etag = `"${createHash('md5').update(bytes).digest('hex')}"`;
  const { length: size } = bytes;
  return { key, etag, size, time: time.getTime(), type, metadata: JSON.stringify(metadata), parts_id: null, bytes };
}

function infoOf({ key, etag, size, time, type, metadata }: Row): ObjectInfo {
  return { key, etag, size, time: new Date(time), type, metadata: JSON.parse(metadata) };
}
