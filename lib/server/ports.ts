import type { Site } from '../../lambda/evening/links.ts';
import type { Ports } from '../../lambda/jobs/ports.ts';
import type { Database } from './database.ts';
import { log } from './log.ts';
import type { SmtpSettings } from './smtp-mailer.ts';
import { SqliteStore } from './sqlite-store.ts';
import { letterQueue } from './task-table.ts';
import { ownTransfers } from './uploads.ts';

/** What each of the server's threads is told. */
export interface Settings {
  readonly databasePath: string;
  readonly site: Site;
  readonly smtp?: SmtpSettings;
  /** Signs upload forms. Each start makes a new one. */
  readonly formSecret: string;
}

export function serverPorts(database: Database, { site, smtp, formSecret }: Settings): Ports & { store: SqliteStore } {
  const queue = smtp && letterQueue(database);
  return { store: new SqliteStore(database), queue, transfers: ownTransfers(formSecret), site, log };
}
