import { rmSync } from 'node:fs';
import { bundleFunction, bundlePackage, bundlePage } from '../lib/bundles.ts';

rmSync('dist', { recursive: true, force: true });
await Promise.all([
  bundlePackage({ matchmaker: 'bin/matchmaker.ts', index: 'lib/index.ts', cdk: 'lib/cdk.ts' }, 'dist'),
  bundleFunction('lambda/handler.ts', 'dist/functions/solver', {
    ORGANISER_BUNDLE: JSON.stringify(await bundlePage('lambda/page/organiser/main.tsx')),
  }),
  bundleFunction('lambda/guest-handler.ts', 'dist/functions/guests', {
    CARD_BUNDLE: JSON.stringify(await bundlePage('lambda/page/card/main.tsx')),
    WORKER_BUNDLE: JSON.stringify(await bundlePage('lambda/page/card/worker.ts')),
  }),
  bundleFunction('lambda/sign-up-handler.ts', 'dist/functions/sign-ups', {
    JOIN_BUNDLE: JSON.stringify(await bundlePage('lambda/page/join/main.tsx')),
  }),
  bundleFunction('lambda/mail-handler.ts', 'dist/functions/mailer'),
  bundleFunction('lambda/authorizer.ts', 'dist/functions/authorizer'),
]);
