// All that a job needs from outside. `lambda/aws` gives these on AWS, and `lib/server` on one machine.

import type { Site } from '../evening/links.ts';
import type { Email } from '../output/mail/email.ts';
import type { Reason } from '../output/mail/status.ts';
import type { QueuedLetter } from './mail/mailing.ts';

export interface Ports {
  readonly store: Store;
  /** Without it, no mail is sent. */
  readonly queue?: Queue;
  readonly transfers: Transfers;
  readonly site: Site;
  readonly log: Log;
}

export type Metadata = Readonly<Record<string, string>>;

export interface ListedObject {
  readonly key: string;
  readonly size: number;
  /** When it was last written. */
  readonly time: Date;
}

export interface ObjectInfo extends ListedObject {
  /** Equal contents have equal ETags, which lets two workers agree that a result is current. */
  readonly etag: string;
  /** Only a store that keeps old versions gives one. */
  readonly versionId?: string;
  readonly type: string;
  readonly metadata: Metadata;
}

export interface StoredObject extends ObjectInfo {
  readonly bytes: Buffer;
}

export interface Contents {
  readonly body: string | Uint8Array;
  readonly type: string;
  readonly metadata?: Metadata;
}

/** Objects by key. A write is durable once it resolves, and one under `TASK_PREFIXES` sets off `runTask`. */
export interface Store {
  head(key: string): Promise<ObjectInfo | undefined>;
  /** An object of more than `mostBytes` comes with its size and no bytes. */
  get(key: string, mostBytes?: number): Promise<StoredObject | undefined>;
  /** Gives the new ETag. */
  put(key: string, contents: Contents): Promise<string>;
  /** Writes only over this ETag, or with none, only where there is nothing. It says whether it wrote. */
  putIf(key: string, contents: Contents, etag: string | undefined): Promise<boolean>;
  replaceMetadata(key: string, metadata: Metadata): Promise<void>;
  /** In the order of their keys. */
  list(prefix: string): Promise<ListedObject[]>;
  /** The names of the folders directly under a prefix. */
  listFolders(prefix: string): Promise<string[]>;
  /** It may leave an old version. */
  delete(key: string): Promise<void>;
  /** Leaves no trace of anything under a prefix. It says whether it finished by the deadline. */
  deleteAllVersions(prefix: string, deadline?: number): Promise<boolean>;
  /** Leaves no trace of what was written over or deleted. It says whether it finished by the deadline. */
  deleteOldVersions(prefix: string, deadline?: number): Promise<boolean>;
}

/** Hands each letter to `deliver` at least once. */
export interface Queue {
  add(letters: readonly QueuedLetter[]): Promise<void>;
}

export interface OutgoingMail extends Email {
  readonly to: string;
  readonly replyTo?: string;
  /** They come back with a bounce. */
  readonly tags: { readonly mailing: string; readonly letter: string };
}

/** With `queued`, it certainly didn't go, and is worth trying again. */
export interface SendOutcome {
  readonly state: 'sent' | 'bounced' | 'unknown' | 'not sent' | 'queued';
  readonly reason?: Reason;
}

export interface Mailer {
  /** Does all that can be done before a letter is claimed. If nothing can be sent, it gives the letter's outcome. */
  connect(): Promise<SendOutcome | undefined>;
  /** One attempt, since neither SES nor SMTP can recognise a repeat. */
  send(mail: OutgoingMail): Promise<SendOutcome>;
}

/** How files that are too large for a request get in and out. */
export interface Transfers {
  /** A form that uploads to one key. `origin` is the address that the caller reached. */
  uploadForm(key: string, metadata: Metadata, origin: string): Promise<{ url: string; fields: Metadata }>;
  /** Gives a link for an object that is too large for a response. */
  linkIfLarge(key: string): Promise<string | undefined>;
  /** The other sites that those lead to. */
  origins(): Promise<string[]>;
}

type Details = Readonly<Record<string, string | number | undefined>>;

/** Ratings are private, and problems and warnings quote them. Log object keys and counts, and never a message. */
export interface Log {
  info(message: string, details: Details): void;
  warn(message: string, details: Details): void;
  error(message: string, error: unknown, details: Details): void;
  /** For an error that is caught. On AWS it raises an alarm, which only an uncaught one would. */
  fault(message: string, error: unknown, details: Details): void;
  count(metric: string): void;
  time(metric: string, milliseconds: number): void;
}
