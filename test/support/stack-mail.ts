import { DeleteMessageCommand, ReceiveMessageCommand } from '@aws-sdk/client-sqs';

export const bounce = (bounceType, bounceSubType) => ({ eventType: 'Bounce', bounce: { bounceType, bounceSubType } });
export const complaint = (details) => ({ eventType: 'Complaint', complaint: { complaintSubType: null, ...details } });

/** The inbox and the mailer of a stack that has `withMail` and no triggers. */
export function mailOf(stack) {
  const { services, template } = stack;
  const { EventSourceArn } = template.only('AWS::Lambda::EventSourceMapping').properties;
  const QueueUrl = services.queueUrl(template.nameOf(template.find(EventSourceArn).id));

  async function take() {
    const { Messages = [] } = await services.sqs.send(new ReceiveMessageCommand({ QueueUrl, MaxNumberOfMessages: 10 }));
    for (const { ReceiptHandle } of Messages)
      await services.sqs.send(new DeleteMessageCommand({ QueueUrl, ReceiptHandle }));
    return Messages.map(({ MessageId, Body }) => ({ messageId: MessageId, body: Body }));
  }

  return {
    /** Runs the mailer until the queue is empty. A batch that fails comes again whole, which is the worst that SQS does. */
    async deliver() {
      for (let Records = await take(); Records.length > 0; Records = await take()) {
        const answer = await stack.invoke({ Records }, 'Mail').catch(() => undefined);
        if (answer?.batchItemFailures.length !== 0) await stack.invoke({ Records }, 'Mail');
      }
    },
    async inbox(address) {
      const { emails } = await (await fetch(`${stack.inboxUrl}/store`)).json();
      return emails.filter(({ destination }) => !address || destination.to.includes(address));
    },
    async clear() {
      while ((await take()).length > 0);
      await fetch(`${stack.inboxUrl}/clear-store`, { method: 'POST' });
    },
    /** Tells the mailer, as SES would, what became of a letter: by default the last that it sent. */
    report(event, at = -1) {
      const sent = JSON.parse(stack.wiretap.calls.filter(({ url }) => url.endsWith('outbound-emails')).at(at).body);
      const tags = Object.fromEntries(sent.EmailTags.map(({ Name, Value }) => [Name, [Value]]));
      const Message = JSON.stringify({ ...event, mail: { destination: sent.Destination.ToAddresses, tags } });
      return stack.invoke({ Records: [{ Sns: { Message } }] }, 'Mail');
    },
  };
}
