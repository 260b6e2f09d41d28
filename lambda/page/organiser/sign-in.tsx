import type { VNode } from 'preact';
import { remember } from '../storage.ts';
import { call, TOKEN_KEY } from './api.ts';
import { Failure } from './parts/failure.tsx';
import { onSubmit } from './parts/form.ts';
import { useTask } from './parts/hooks.ts';
import { Title } from './parts/title.tsx';

export function SignIn(): VNode {
  const task = useTask();
  const signIn = async (typed: string): Promise<void> => {
    // A token copied from a message often comes with spaces and invisible marks, and a header can hold only ASCII.
    const token = typed.replace(/[^!-~]/g, '');
    await call('GET', 'matchings?limit=1', undefined, token);
    remember(TOKEN_KEY, token);
  };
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
          Whoever set up Matchmaker has it. This browser will remember it.
        </p>
        <Failure error={task.error} />
      </form>
    </div>
  );
}
