import { type Message, ReceiveMessageCommand } from '@aws-sdk/client-sqs';
import type { Services } from './services.ts';

export interface Running {
  stop(): Promise<void>;
}

/** Hands over a queue's messages, one batch after another, until it is stopped. */
export function poll(
  { sqs }: Services,
  QueueUrl: string,
  batchSize: number,
  handle: (messages: Message[]) => Promise<void>,
): Running {
  const stopping = new AbortController();
  const receive = async (): Promise<void> => {
    while (!stopping.signal.aborted) {
      const command = new ReceiveMessageCommand({ QueueUrl, WaitTimeSeconds: 20, MaxNumberOfMessages: batchSize });
      const { Messages = [] } = await sqs.send(command, { abortSignal: stopping.signal });
      if (Messages.length > 0) await handle(Messages);
    }
  };
  const polling = receive().catch((error) => {
    if (!stopping.signal.aborted) throw error;
  });
  return {
    stop: () => {
      stopping.abort();
      return polling;
    },
  };
}
