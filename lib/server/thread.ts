import { totalmem } from 'node:os';
import { Worker } from 'node:worker_threads';
import { FULL_MEMORY_MIB, LEAST_MEMORY_MIB } from '../../lambda/input/limits.ts';
import type { Operations, WorkerData } from './worker.ts';

const IDLE_MILLISECONDS = 10_000;
/** For the other threads, and the system. */
const RESERVED_MIB = 256;

interface Call {
  resolve(result: never): void;
  reject(error: unknown): void;
}

/** A worker thread that starts when it is needed, and ends when it is idle to give its memory back. */
export class Thread {
  private readonly data: WorkerData;
  private readonly calls = new Map<number, Call>();
  private worker?: Worker;
  private lastId = 0;
  private idleTimer?: NodeJS.Timeout;

  constructor(data: WorkerData) {
    this.data = data;
  }

  /** `transfer` is memory that the worker takes over, which spares copying it. */
  call<Name extends keyof Operations>(
    name: Name,
    input?: Parameters<Operations[Name]>[0],
    transfer: readonly ArrayBuffer[] = [],
  ): Promise<Awaited<ReturnType<Operations[Name]>>> {
    clearTimeout(this.idleTimer);
    this.worker ??= this.start();
    const id = ++this.lastId;
    this.worker.postMessage({ id, name, input }, transfer);
    return new Promise((resolve, reject) => this.calls.set(id, { resolve, reject }));
  }

  async stop(): Promise<void> {
    clearTimeout(this.idleTimer);
    const { worker } = this;
    this.worker = undefined;
    await worker?.terminate();
  }

  private start(): Worker {
    const memory = memoryMib();
    const worker = new Worker(new URL('./worker.mjs', import.meta.url), {
      workerData: this.data,
      env: { MATCHMAKER_MEMORY_MIB: String(memory), ...process.env },
      resourceLimits: {
        maxOldGenerationSizeMb: memory,
        maxYoungGenerationSizeMb: this.data.purpose === 'files' ? 48 : 6,
      },
    });
    worker.on('message', ({ id, result, error }) => {
      if (error) this.calls.get(id)?.reject(error);
      else this.calls.get(id)?.resolve(result as never);
      this.calls.delete(id);
      if (this.calls.size === 0) this.idleTimer = setTimeout(() => this.stop(), IDLE_MILLISECONDS);
    });
    // It ran out of memory, say. The next call starts another.
    worker.on('error', (error) => {
      if (this.worker === worker) this.worker = undefined;
      for (const { reject } of this.calls.values()) reject(error);
      this.calls.clear();
    });
    return worker;
  }
}

/** What a file may take. On a small machine its limits are lower, as they are in a small function. */
function memoryMib(): number {
  const machine = Math.min(totalmem(), process.constrainedMemory() || Infinity) / 2 ** 20;
  return Math.round(Math.min(FULL_MEMORY_MIB, Math.max(LEAST_MEMORY_MIB, machine - RESERVED_MIB)));
}

/** Guests are answered by neither, so nothing that these do can hold them up. */
export interface Threads {
  readonly evenings: Thread;
  /** A large file can take a minute, and mustn't hold up a night's clock. */
  readonly files: Thread;
}
