import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { MessageChannel, Worker } from 'node:worker_threads';
import { buildSync } from 'esbuild';
import type { Json, Resource, Template } from './template.ts';

export const LARGEST_PAYLOAD = 6 * 2 ** 20;

/** Compiled once, so that a thread starts with no TypeScript loader. */
const [runtime] = buildSync({ entryPoints: [join(import.meta.dirname, 'runtime.ts')], write: false }).outputFiles;
const RUNTIME = new URL(`data:text/javascript,${encodeURIComponent(runtime.text)}`);

/** Runs the template's own bundles, each in a thread that has only the template's environment and the given one. */
export class Functions {
  private readonly template: Template;
  private readonly environment: Readonly<Record<string, string>>;
  private readonly log: (line: string) => void;
  private readonly workers = new Map<string, Worker>();

  constructor(template: Template, environment: Readonly<Record<string, string>>, log: (line: string) => void) {
    this.template = template;
    this.environment = environment;
    this.log = log;
  }

  invoke(arn: string, event: unknown): Promise<Json> {
    const resource = this.template.find(arn);
    const worker = this.workers.get(resource.id) ?? this.start(resource);
    const { port1: replies, port2: reply } = new MessageChannel();
    return new Promise((resolve, reject) => {
      replies.once('close', () => reject(new Error('The function stopped before it answered.')));
      replies.once('message', ({ result, error }) => {
        if (result === undefined) reject(error);
        else if (Buffer.byteLength(result) > LARGEST_PAYLOAD)
          reject(new Error('The response is too large for Lambda.'));
        else resolve(JSON.parse(result));
        replies.close();
      });
      worker.postMessage({ payload: JSON.stringify(event), reply }, [reply]);
    });
  }

  /** Ends every invocation where it stands. The next one starts cold. */
  async stop(): Promise<void> {
    const workers = [...this.workers.values()];
    this.workers.clear();
    await Promise.all(workers.map((worker) => worker.terminate()));
  }

  private start({ id, properties, metadata }: Resource): Worker {
    const [file, handlerName] = properties.Handler.split('.');
    const module = pathToFileURL(join(this.template.folder, metadata['aws:asset:path'], `${file}.mjs`)).href;
    const worker = new Worker(RUNTIME, {
      workerData: { module, handlerName, functionName: id },
      env: { ...properties.Environment?.Variables, ...this.environment },
      execArgv: [],
      stdout: true,
      stderr: true,
    });
    for (const input of [worker.stdout, worker.stderr]) createInterface({ input }).on('line', this.log);
    worker.on('error', (error) => {
      this.workers.delete(id);
      this.log(JSON.stringify({ level: 'ERROR', message: error.stack }));
    });
    this.workers.set(id, worker);
    return worker;
  }
}
