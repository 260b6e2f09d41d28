import { rmSync } from 'node:fs';
import { bundleFunction, bundlePackage, bundlePage, bundleServer } from '../lib/bundles.ts';

rmSync('dist', { recursive: true, force: true });
const pages = {
  ORGANISER_BUNDLE: JSON.stringify(await bundlePage('lambda/page/organiser/main.tsx')),
  CARD_BUNDLE: JSON.stringify(await bundlePage('lambda/page/card/main.tsx')),
  WORKER_BUNDLE: JSON.stringify(await bundlePage('lambda/page/card/worker.ts')),
  JOIN_BUNDLE: JSON.stringify(await bundlePage('lambda/page/sign-up/main.tsx')),
};
await Promise.all([
  bundlePackage({ matchmaker: 'bin/matchmaker.ts', index: 'lib/index.ts', cdk: 'lib/cdk.ts' }, 'dist'),
  bundleServer({ main: 'lib/server/main.ts', worker: 'lib/server/worker.ts' }, 'dist/server', pages),
  bundleFunction('lambda/handler.ts', 'dist/functions/solver', pages),
  bundleFunction('lambda/guest-handler.ts', 'dist/functions/guests', pages),
  bundleFunction('lambda/sign-up-handler.ts', 'dist/functions/sign-ups', pages),
  bundleFunction('lambda/mail-handler.ts', 'dist/functions/mailer'),
  bundleFunction('lambda/authorizer.ts', 'dist/functions/authorizer'),
]);
