import { render } from 'preact';
import { Card } from './card.tsx';
import { Outbox } from './outbox.ts';

const outbox = new Outbox(location.hash.slice(1), show);

function show(): void {
  const card = (
    <Card {...outbox.kept} connection={outbox.connection} onAnswer={(badge, change) => outbox.answer(badge, change)} />
  );
  render(card, document.getElementById('app') as HTMLElement);
}

addEventListener('storage', show);
addEventListener('online', () => outbox.sync());
addEventListener('hashchange', () => location.reload());
document.addEventListener('visibilitychange', () => document.hidden || outbox.sync());
show();
void outbox.sync();
