// A data folder holds the database, a stamp with the format's version, and the file that a server locks.

import {
  accessSync,
  chmodSync,
  constants,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import Libsql from 'libsql';
import { StorageFullError } from '../../lambda/common/errors.ts';
import { Database, hasCode } from './database.ts';
import { Failure } from './failure.ts';
import { OBJECT_TABLES } from './sqlite-store.ts';
import { TASK_TABLE } from './task-table.ts';

const VERSION = 1;
const [DATABASE, STAMP, LOCK] = ['matchmaker.db', 'matchmaker.json', 'matchmaker.lock'];

/** A lock lasts as long as its connection, so these must never be collected. */
const locks: Libsql.Database[] = [];

export function databasePath(folder: string): string {
  return join(folder, DATABASE);
}

/** Opens a folder for a server, and makes it if need be. */
export function openToServe(folder: string): Database {
  return explained(folder, () => {
    claim(folder);
    if (isStamped(folder)) return openChecked(folder);
    const database = createDatabase(folder);
    stamp(folder);
    return database;
  });
}

/** Opens a folder as it is at this moment, whatever a server goes on to write. */
export function openSnapshot(folder: string): Database {
  return explained(folder, () => {
    if (!isStamped(folder))
      throw new Failure(`${folder} isn't a data folder. Give the one that the server was started with.`);
    const database = openChecked(folder);
    database.exec('BEGIN; SELECT 1 FROM objects LIMIT 1');
    return database;
  });
}

/** Makes a folder that no server will open until `fill` has finished. */
export async function createFilled(folder: string, fill: (database: Database) => Promise<void>): Promise<void> {
  const database = explained(folder, () => {
    if (existsSync(databasePath(folder)))
      throw new Failure(`${folder} already holds Matchmaker's data, and nothing is overwritten. Copy to a new folder.`);
    claim(folder);
    return createDatabase(folder);
  });
  await fill(database);
  await database.emptyLog(Infinity);
  explained(folder, () => stamp(folder));
}

/** Makes the folder private, and locks it. The system frees the lock however the process ends. */
function claim(folder: string): void {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  accessSync(folder, constants.R_OK | constants.W_OK);
  const names = readdirSync(folder);
  const ours = names.filter((name) => [DATABASE, STAMP, LOCK].some((own) => name.startsWith(own)));
  // A folder that holds other things may be shared on purpose. Our own files are private either way.
  if (ours.length === names.length) chmodSync(folder, 0o700);
  for (const name of ours) chmodSync(join(folder, name), 0o600);
  const lock = new Libsql(join(folder, LOCK));
  lock.exec('PRAGMA journal_mode = OFF; BEGIN EXCLUSIVE');
  locks.push(lock);
}

function createDatabase(folder: string): Database {
  const database = new Database(databasePath(folder));
  database.exec(OBJECT_TABLES + TASK_TABLE);
  if (database.get('SELECT 1 FROM objects LIMIT 1'))
    throw new Failure(
      `${folder} has no ${STAMP}, so it may be a copy that didn't finish. Copy again, to a new folder.`,
    );
  return database;
}

function openChecked(folder: string): Database {
  const { version } = JSON.parse(readFileSync(join(folder, STAMP), 'utf8'));
  if (version > VERSION)
    throw new Failure(`${folder} was written by a newer Matchmaker (format ${version}). Upgrade this one to open it.`);
  if (!existsSync(databasePath(folder))) throw damaged(folder);
  const database = new Database(databasePath(folder));
  const hasTables = database.get("SELECT 1 FROM sqlite_schema WHERE name = 'objects'");
  if (!hasTables || database.get<{ quick_check: string }>('PRAGMA quick_check(1)')?.quick_check !== 'ok')
    throw damaged(folder);
  return database;
}

export function isStamped(folder: string): boolean {
  return existsSync(join(folder, STAMP));
}

function stamp(folder: string): void {
  const path = join(folder, STAMP);
  writeFileSync(`${path}.new`, `${JSON.stringify({ version: VERSION })}\n`, { flush: true });
  renameSync(`${path}.new`, path);
}

/** Turns what the system or SQLite says into what to do. */
function explained<Result>(folder: string, open: () => Result): Result {
  try {
    return open();
  } catch (error) {
    if (hasCode(error, 'BUSY'))
      throw new Failure(`Another Matchmaker is using ${folder}. Stop that one, or choose another folder.`);
    if (hasCode(error, 'CORRUPT', 'NOTADB') || error instanceof SyntaxError) throw damaged(folder);
    const cause = causeOf(error);
    throw cause ? new Failure(`Can't write in ${folder}: ${cause}. Mend that, or choose another folder.`) : error;
  }
}

function causeOf(error: unknown): string | undefined {
  if (hasCode(error, 'FULL', 'IOERR') || error instanceof StorageFullError) return 'the disk is full or failing';
  if (hasCode(error, 'CANTOPEN', 'READONLY')) return 'permission denied';
  return getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1];
}

function damaged(folder: string): Failure {
  return new Failure(
    `The data in ${folder} is damaged. Keep that folder, and restore a backup with "matchmaker copy BACKUP NEW-FOLDER".`,
  );
}
