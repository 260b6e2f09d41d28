import '../shared/base.css';
import { render } from 'preact';
import { findKey } from '../../common/link-keys.ts';
import { Card } from './card.tsx';
import { Outbox } from './outbox.ts';

const outbox = new Outbox(findKey('card', location.href) ?? '', show);

function show(): void {
  render(<Card outbox={outbox} />, document.getElementById('app') as HTMLElement);
}

addEventListener('storage', show);
addEventListener('languagechange', show);
addEventListener('online', () => outbox.sync());
addEventListener('hashchange', () => location.reload());
document.addEventListener('visibilitychange', () => {
  if (document.hidden) return;
  show(); // The countdown stood still while the phone slept.
  void outbox.sync();
});
show();
void outbox.sync();
