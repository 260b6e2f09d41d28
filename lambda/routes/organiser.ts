import type { Ports } from '../jobs/ports.ts';
import { EVENING_ROUTES } from './evenings.ts';
import { FILE_ROUTES } from './files.ts';
import { KEY_ROUTES } from './keys.ts';
import { MAIL_ROUTES } from './mail.ts';
import { type Response, webPage } from './responses.ts';
import { type Route, route } from './route.ts';
import { STANDING_RULE_ROUTES } from './standing-rules.ts';

export const ORGANISER_ROUTES: readonly Route[] = [
  route({
    key: 'GET /',
    who: 'anyone',
    summary: "The organiser's page. It isn't there with IAM auth.",
    replies: { 200: 'Page' },
    handle: (_, ports) => page(ports),
  }),
  route({
    key: 'HEAD /',
    who: 'anyone',
    summary: "The page's headers, for an uptime check.",
    replies: { 200: 'Nothing' },
    handle: async (_, ports) => ({ ...(await page(ports)), body: '' }),
  }),
  ...FILE_ROUTES,
  ...EVENING_ROUTES,
  ...MAIL_ROUTES,
  ...STANDING_RULE_ROUTES,
  ...KEY_ROUTES,
];

async function page({ transfers }: Ports): Promise<Response> {
  const { organiserPage } = await import('../page/organiser-page.ts');
  return webPage(organiserPage(await transfers.origins()));
}
