import type { VNode } from 'preact';
import { recall, remember } from '../storage.ts';
import { TOKEN_KEY } from './api.ts';
import { EveningScreen } from './evening/evening-screen.tsx';
import { NewEvening } from './evening/new-evening.tsx';
import { Home } from './home/home.tsx';
import { MatchingScreen } from './matching/matching-screen.tsx';
import { useWindowEvent } from './parts/hooks.ts';
import { SignIn } from './sign-in.tsx';

/** The organiser's page. Each screen has an address in the fragment, so reload and Back work. */
export function App(): VNode {
  useWindowEvent('hashchange');
  useWindowEvent('storage');
  const hasToken = Boolean(recall(TOKEN_KEY));
  return (
    <>
      <header class="bar">
        <a class="brand" href="#/">
          Matchmaker
        </a>
        {hasToken && (
          <button type="button" class="link" onClick={() => remember(TOKEN_KEY)}>
            Sign out
          </button>
        )}
      </header>
      <main>{hasToken ? screenAt(location.hash) : <SignIn />}</main>
    </>
  );
}

function screenAt(address: string): VNode {
  const [, kind, id, tab] = /^#\/(\w+)\/(\w+)(?:\/(\w+))?$/.exec(address) ?? [];
  if (kind === 'results') return <MatchingScreen key={id} id={id} />;
  if (kind === 'evenings') return id === 'new' ? <NewEvening /> : <EveningScreen key={id} id={id} tab={tab} />;
  return <Home />;
}
