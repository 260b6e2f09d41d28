import type { VNode } from 'preact';
import { onSubmit } from '../shared/form.ts';
import { remember } from '../storage.ts';
import { call, TOKEN_KEY } from './api.ts';
import { Failure } from './parts/failure.tsx';
import { useOnOpen, useTask } from './parts/hooks.ts';
import { Title } from './parts/title.tsx';

/** `offered` is the token from a sign-in link. */
export function SignIn({ offered }: { offered?: string }): VNode {
  const task = useTask();
  const signIn = async (typed: string): Promise<void> => {
    // A token copied from a message often comes with spaces and invisible marks, and a header can hold only ASCII.
    const token = typed.replace(/[^!-~]/g, '').replace(/^http.*#\/sign-in\//, '');
    await call('GET', 'matchings?limit=1', undefined, token);
    remember(TOKEN_KEY, token);
    // The token mustn't stay in the address bar, which may be on a projector next.
    if (offered) location.replace('#/');
  };
  useOnOpen(() => offered && task.run(() => signIn(offered)));
  return (
    <div class="narrow">
      <Title>Welcome</Title>
      <p class="lead">Find the best couples from a speed-dating night, or host the whole evening.</p>
      <form class="panel" onSubmit={onSubmit(({ token }) => task.run(() => signIn(token)))}>
        <label for="token">Access token</label>
        <div class="row">
          <input id="token" name="token" type="password" autocomplete="off" required aria-describedby="token-note" />
          <button type="submit" class="primary">
            Sign in
          </button>
        </div>
        <p class="note" id="token-note">
          Whoever set up Matchmaker has it, or a sign-in link that you can paste here. This browser will remember it.
        </p>
        <Failure error={task.error} />
      </form>
    </div>
  );
}
