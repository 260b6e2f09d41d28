import { createRequire } from 'node:module';
import type { AddressInfo } from 'node:net';
import { LOOPBACK, type Server } from './serve.ts';

/** What the local SES says of itself. Its rate is a usual one for an account that has left the sandbox. */
const ACCOUNT = {
  DedicatedIpAutoWarmupEnabled: false,
  Details: {
    AdditionalContactEmailAddresses: [],
    ContactLanguage: 'EN',
    MailType: 'TRANSACTIONAL',
    ReviewDetails: { CaseId: '', Status: 'GRANTED' },
    UseCaseDescription: '',
    WebsiteURL: '',
  },
  EnforcementStatus: 'HEALTHY',
  ProductionAccessEnabled: true,
  SendingEnabled: true,
  SendQuota: { Max24HourSend: 50_000, MaxSendRate: 14, SentLast24Hours: 0 },
  SuppressionAttributes: { SuppressedReasons: [] },
};

/** A local SES, with a page that shows what it was sent. */
export async function startInbox(): Promise<Server> {
  // It takes its settings from the environment, and with this one it would pass the mail on for real.
  delete process.env.SMTP_TRANSPORT;
  process.env.AWS_SES_ACCOUNT = JSON.stringify(ACCOUNT);
  const { default: start }: typeof import('aws-ses-v2-local', { with: { 'resolution-mode': 'require' }}) =
    createRequire(import.meta.url)('aws-ses-v2-local');
  const server = await start({ host: LOOPBACK, port: 0 });
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}`,
    stop: async () => server.close().closeAllConnections(),
  };
}
