import { setTimeout as sleep } from 'node:timers/promises';
import Libsql from 'libsql';
import { StorageFullError } from '../../lambda/common/errors.ts';

type Value = string | number | Buffer | null;

interface Write {
  change(): unknown;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

/** Only a program other than ours could hold the write lock for longer. */
const LONGEST_WAIT_MILLISECONDS = 10_000;

/** One thread's connection to SQLite. It never blocks the thread while another has the write lock. */
export class Database {
  private readonly connection: Libsql.Database;
  private readonly statements = new Map<string, Libsql.Statement>();
  private writes: Write[] = [];

  constructor(path: string) {
    this.connection = new Libsql(path);
    this.exec(`
      PRAGMA busy_timeout = 5000;
      PRAGMA page_size = 1024;
      PRAGMA journal_mode = WAL;
      PRAGMA synchronous = FULL;
      PRAGMA fullfsync = ON; -- On macOS an ordinary sync stops at the drive's cache.
      PRAGMA secure_delete = ON;
      PRAGMA temp_store = MEMORY;
      PRAGMA wal_autocheckpoint = 4000;
      PRAGMA busy_timeout = 1;
    `);
  }

  exec(sql: string): void {
    this.connection.exec(sql);
  }

  get<Row>(sql: string, ...values: Value[]): Row | undefined {
    return this.statement(sql).get(values) as Row | undefined;
  }

  all<Row>(sql: string, ...values: Value[]): Row[] {
    return this.statement(sql).all(values) as Row[];
  }

  /** Gives the number of rows that it changed. Call it only within `write`. */
  run(sql: string, ...values: Value[]): number {
    return this.statement(sql).run(values).changes;
  }

  /** Resolves once the change is on the disk. Those that are asked for together share a transaction, and so one sync. */
  write<Result>(change: () => Result): Promise<Result> {
    return new Promise((resolve, reject) => {
      if (this.writes.push({ change, resolve, reject }) === 1) setImmediate(() => this.commitWrites());
    });
  }

  /** Empties the write-ahead log, which holds old contents. It says whether readers let it by the deadline. */
  async emptyLog(deadline: number): Promise<boolean> {
    try {
      while (this.get<{ busy: number }>('PRAGMA wal_checkpoint(TRUNCATE)')?.busy) {
        if (Date.now() > deadline) return false;
        await sleep(20);
      }
      return true;
    } catch (error) {
      throw inOurTerms(error);
    }
  }

  private async commitWrites(): Promise<void> {
    const deadline = Date.now() + LONGEST_WAIT_MILLISECONDS;
    try {
      while (!this.tryToBegin(deadline)) await sleep(1);
      const results = this.writes.map(({ change }) => change());
      this.exec('COMMIT');
      for (const [index, { resolve }] of this.writes.entries()) resolve(results[index]);
    } catch (error) {
      for (const { reject } of this.writes) reject(inOurTerms(error));
      if (this.connection.inTransaction) this.exec('ROLLBACK');
    }
    this.writes = [];
  }

  private tryToBegin(deadline: number): boolean {
    try {
      this.exec('BEGIN IMMEDIATE');
      return true;
    } catch (error) {
      if (hasCode(error, 'BUSY') && Date.now() < deadline) return false;
      throw error;
    }
  }

  private statement(sql: string): Libsql.Statement {
    const statement = this.statements.get(sql) ?? this.connection.prepare(sql);
    this.statements.set(sql, statement);
    return statement;
  }
}

/** Whether it is one of these SQLite errors, such as `BUSY`. */
export function hasCode(error: unknown, ...codes: string[]): boolean {
  const { code = '' } = error as { code?: string };
  return codes.some((own) => code.startsWith(`SQLITE_${own}`));
}

function inOurTerms(error: unknown): unknown {
  return hasCode(error, 'FULL', 'IOERR') ? new StorageFullError() : error;
}
