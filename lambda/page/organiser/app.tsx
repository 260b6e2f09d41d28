import type { VNode } from 'preact';
import { recall, remember } from '../storage.ts';
import { doorKeyInAddress, TOKEN_KEY } from './api.ts';
import { DoorScreen } from './door/door-screen.tsx';
import { EveningScreen } from './evening/evening-screen.tsx';
import { NewEvening } from './evening/new-evening.tsx';
import { Home } from './home/home.tsx';
import { KeysScreen } from './keys/keys-screen.tsx';
import { MatchingScreen } from './matching/matching-screen.tsx';
import { useWindowEvent } from './parts/hooks.ts';
import { SignIn } from './sign-in.tsx';

/** The organiser's page. Each screen has an address in the fragment, so reload and Back work. */
export function App(): VNode {
  useWindowEvent('hashchange');
  useWindowEvent('storage');
  const doorKey = doorKeyInAddress();
  if (doorKey)
    return (
      <main class="helper">
        <DoorScreen key={doorKey} doorKey={doorKey} />
      </main>
    );
  const token = recall(TOKEN_KEY);
  const offered = /^#\/sign-in\/([\w.-]+)$/.exec(location.hash)?.[1];
  return (
    <>
      <header class="bar">
        <a class="brand" href="#/">
          Matchmaker
        </a>
        {token && !token.startsWith('organiser.') && (
          <a class="keys" href="#/keys">
            Keys
          </a>
        )}
        {token && (
          <button type="button" class="link" onClick={signOut}>
            Sign out
          </button>
        )}
      </header>
      <main>{token && !offered ? screenAt(location.hash) : <SignIn key={offered} offered={offered} />}</main>
    </>
  );
}

function screenAt(address: string): VNode {
  if (address === '#/keys') return <KeysScreen />;
  const [, kind, id, tab] = /^#\/(\w+)\/(\w+)(?:\/(\w+))?$/.exec(address) ?? [];
  if (kind === 'results') return <MatchingScreen key={id} id={id} />;
  if (kind === 'evenings' && id === 'new') return <NewEvening key={tab} hasSignUp={tab === 'signup'} />;
  if (kind === 'evenings') return <EveningScreen key={id} id={id} tab={tab} />;
  return <Home />;
}

/** Whoever signs in next may have no right to this screen. */
function signOut(): void {
  remember(TOKEN_KEY);
  if (location.hash === '#/keys') location.replace('#/');
}
