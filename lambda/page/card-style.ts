import { THEME } from '../output/report/style.ts';

/** One column, with everything to tap at least 48 pixels high. */
export const CARD_STYLE = `${THEME}
html { scroll-padding-top: 9rem; }
body { max-width: 30rem; margin: 0 auto; padding: 0 1rem 3rem; color: var(--ink); background: var(--paper);
  font: 1.05rem/1.4 system-ui, sans-serif; overflow-wrap: anywhere; }
header { display: flex; gap: .8rem; align-items: center; padding: 1rem 0 .4rem; }
h1 { margin: 0; font-size: 1.35rem; }
h2 { margin: 1.2rem 0 .5rem; font-size: 1.1rem; }
p { margin: .4rem 0; }
header p { margin: 0; }
a { color: var(--accent); }
.note { color: var(--soft); font-size: .9rem; }
.number { flex: none; display: grid; place-items: center; width: 2.6rem; height: 2.6rem; border-radius: 50%;
  color: var(--accent); background: var(--wash); border: 2px solid; font-weight: 700; }
.top { position: sticky; top: 0; z-index: 1; padding: .5rem 0; background: var(--paper); }
.next { padding: .7rem 1rem; border-radius: .8rem; color: var(--on-accent); background: var(--accent); }
.next b { display: block; font-size: 1.4rem; }
.sending { margin: .4rem 0 0; font-size: .9rem; font-weight: 600; }
.saved { color: var(--good); }
.unsent { color: var(--warn); }
.notice { padding: .6rem .9rem; border-left: .3rem solid var(--warn); background: var(--warn-wash); }
.date { margin: .5rem 0; border: 1px solid var(--line); border-radius: .8rem; }
.date:has([aria-expanded="true"]) { border-color: var(--accent); }
button { font: inherit; color: inherit; cursor: pointer; }
.heading { display: flex; gap: .7rem; align-items: center; width: 100%; padding: .6rem .8rem; border: 0; background: none; text-align: left; }
.who { flex: 1; }
.who > *, .said > * { display: block; }
.said { flex: none; text-align: right; font-size: .9rem; }
.answer { padding: 0 .8rem .8rem; }
fieldset { margin: 0 0 .7rem; padding: 0; border: 0; }
legend { padding: .3rem 0; font-weight: 600; }
.choices { display: grid; grid-template-columns: repeat(3, 1fr); gap: .4rem; }
.choices.ratings { grid-template-columns: repeat(5, 1fr); }
.choices label { position: relative; display: grid; place-items: center; min-height: 3.1rem; border: 1px solid var(--soft); border-radius: .6rem; font-weight: 600; }
.choices input { position: absolute; inset: 0; width: 100%; height: 100%; margin: 0; appearance: none; border-radius: .6rem; cursor: pointer; }
.choices label:has(:checked) { color: var(--on-accent); background: var(--accent); border-color: var(--accent); }
fieldset:disabled label:not(:has(:checked)) { border-color: var(--line); color: var(--soft); }
@media (forced-colors: active) { .choices label:has(:checked) { border-width: 4px; } }
.done { width: 100%; min-height: 3.1rem; border: 1px solid var(--accent); border-radius: .6rem; color: var(--accent); background: none; font-weight: 600; }
.people { margin: 0; padding: 0; list-style: none; }
.people li { margin: .5rem 0; padding: .8rem 1rem; border-radius: .8rem; background: var(--wash); }
.people b { display: block; font-size: 1.3rem; }
footer { margin-top: 1.5rem; }
`;
