import { rmSync } from 'node:fs';
import { bundleFunction, bundlePackage, bundleScript } from '../lib/bundles.ts';

rmSync('dist', { recursive: true, force: true });
await Promise.all([
  bundlePackage({ matchmaker: 'bin/matchmaker.ts', index: 'lib/index.ts', cdk: 'lib/cdk.ts' }, 'dist'),
  bundleFunction('lambda/handler.ts', 'dist/functions/solver', {
    PAGE_SCRIPT: JSON.stringify(await bundleScript('lambda/page/organiser/main.tsx')),
  }),
  bundleFunction('lambda/guest-handler.ts', 'dist/functions/guests', {
    CARD_SCRIPT: JSON.stringify(await bundleScript('lambda/page/card/main.tsx')),
  }),
  bundleFunction('lambda/sign-up-handler.ts', 'dist/functions/sign-ups'),
  bundleFunction('lambda/authorizer.ts', 'dist/functions/authorizer'),
]);
