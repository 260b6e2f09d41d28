import type { VNode } from 'preact';
import { recall, remember } from '../storage.ts';
import { HoldAgain } from './announcing/hold-again.tsx';
import { NewEvening } from './announcing/new-evening.tsx';
import { doorKeyInAddress, TOKEN_KEY } from './api.ts';
import { DoorScreen } from './door/door-screen.tsx';
import { EveningScreen } from './evening/evening-screen.tsx';
import { StandingRules } from './guests/standing-rules.tsx';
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
        {token && (
          <nav aria-label="Account">
            <a href="#/rules">Standing rules</a>
            {!token.startsWith('organiser.') && <a href="#/keys">Keys</a>}
            <button type="button" class="link" onClick={signOut}>
              Sign out
            </button>
          </nav>
        )}
      </header>
      <main>{token && !offered ? screenAt(location.hash) : <SignIn key={offered} offered={offered} />}</main>
    </>
  );
}

function screenAt(address: string): VNode {
  if (address === '#/keys') return <KeysScreen />;
  if (address === '#/rules') return <StandingRules />;
  const [, kind, id, tab] = /^#\/(\w+)\/(\w+)(?:\/(\w+))?$/.exec(address) ?? [];
  if (kind === 'results') return <MatchingScreen key={id} id={id} />;
  if (kind === 'evenings' && id === 'new') return <NewEvening key={tab} hasSignUp={tab === 'signup'} />;
  if (kind === 'evenings' && id === 'again') return <HoldAgain key={tab} id={tab} />;
  if (kind === 'evenings') return <EveningScreen key={id} id={id} tab={tab} />;
  return <Home />;
}

/** Whoever signs in next may have no right to this screen. */
function signOut(): void {
  remember(TOKEN_KEY);
  if (location.hash === '#/keys') location.replace('#/');
}
