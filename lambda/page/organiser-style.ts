import { REPORT_STYLE, SLIP_RULES } from '../output/report/style.ts';

const LAYOUT = `
body { max-width: 64rem; padding-top: 0; }
h1 { color: var(--ink); line-height: 1.2; overflow-wrap: anywhere; }
[tabindex="-1"]:focus { outline: none; }
.bar { display: flex; justify-content: space-between; align-items: center; min-height: 3.6rem; margin-bottom: 1.5rem; border-bottom: 1px solid var(--line); }
.brand { font-size: 1.2rem; font-weight: 700; text-decoration: none; }
.brand::before { content: "♥ " / ""; }
.lead { margin-bottom: 1rem; color: var(--soft); }
.narrow { max-width: 32rem; margin: 3rem auto; }
.row { display: flex; flex-wrap: wrap; gap: .6rem .8rem; align-items: end; margin: .7rem 0; }
.spread { display: flex; flex-wrap: wrap; gap: .5rem 1rem; justify-content: space-between; align-items: center; }
.ways { display: grid; grid-template-columns: 3fr 2fr; gap: 0 1rem; align-items: start; }
.ways > * { min-width: 0; }
.panel { margin: 1rem 0; padding: 1.1rem 1.25rem; border: 1px solid var(--line); border-radius: .8rem; }
.panel > h2, .spread > h2 { margin: 0 0 .6rem; font-size: 1.2rem; }
.panel ol { padding-left: 1.3rem; } .panel ol li { margin: .5rem 0; }
.steps { counter-reset: step; }
.steps > .panel > h2::before { counter-increment: step; content: counter(step) / ""; display: inline-grid; place-items: center;
  width: 1.7rem; height: 1.7rem; margin-right: .6rem; border-radius: 50%; font-size: .95rem; color: var(--on-accent); background: var(--accent); }
[aria-busy="true"] { cursor: progress; }
.standing { position: sticky; top: 0; z-index: 2; }
.standing p[role] { font-weight: 600; box-shadow: 0 0 0 .4rem var(--paper); }
html { scroll-padding-top: 5rem; }
.notice { border-radius: .3rem; overflow-wrap: anywhere; }
.notice h3 { margin: .2rem 0; }
.notice.good { border-color: var(--good); background: var(--good-wash); }
.notice.bad { border-color: var(--bad); background: var(--bad-wash); }
.list { margin: 0; padding: 0; list-style: none; }
.list > li { display: flex; flex-wrap: wrap; gap: 0 1rem; justify-content: space-between; align-items: center; padding: .45rem 0; border-top: 1px solid var(--line); overflow-wrap: anywhere; }
.list > li > :first-child { flex: 1 1 10rem; }
.list p, .list .row { margin: 0; align-items: center; }
.list > li > div:first-child > a { font-weight: 600; }
.tabs { display: flex; gap: .3rem; border-bottom: 1px solid var(--line); }
.tabs a { padding: .6rem .9rem; border-bottom: 3px solid transparent; color: var(--soft); font-weight: 600; text-decoration: none; }
.tabs [aria-current] { border-color: var(--accent); color: var(--accent); }
@media (max-width: 44rem) { .ways { grid-template-columns: 1fr; } .panel { padding: .9rem .8rem; } h1 { font-size: 1.5rem; } }
`;

const CONTROLS = `
label, legend { display: block; padding: 0; font-size: .9rem; font-weight: 600; }
input, select, textarea, button { font: inherit; color: inherit; }
input, select, textarea { width: 100%; min-height: 2.75rem; padding: .45rem .6rem; border: 1px solid var(--soft); border-radius: .45rem;
  background: var(--paper); font-size: 1rem; font-weight: 400; text-overflow: ellipsis; }
::placeholder { color: var(--soft); }
textarea { display: block; margin: .2rem 0 .6rem; font: .9rem ui-monospace, monospace; white-space: pre; }
[type="radio"], [type="checkbox"] { flex: none; width: 1.2rem; height: 1.2rem; min-height: 0; margin: .15rem 0; accent-color: var(--accent); }
fieldset { min-width: 0; margin: .6rem 0 0; padding: 0; border: 0; }
.row > input, .row > .field { flex: 1 1 11rem; width: auto; min-width: 0; max-width: 26rem; }
.fields { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(16rem, 100%), 1fr)); gap: .6rem .8rem; margin: 1rem 0; }
.tick { display: flex; gap: .4rem; padding: .3rem .6rem .3rem 0; font-size: 1rem; font-weight: 400; overflow-wrap: anywhere; }
.options { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(12rem, 100%), 1fr)); gap: .6rem; margin-top: .3rem; }
.options label { display: flex; gap: .5rem; padding: .7rem; border: 1px solid var(--line); border-radius: .6rem; font-size: 1rem; font-weight: 400; cursor: pointer; }
.options label:has(:checked) { border-color: var(--accent); background: var(--wash); }
.options b { display: block; }
button, .button { display: inline-flex; gap: .35em; align-items: center; min-height: 2.75rem; padding: .4rem 1rem; border: 1px solid var(--accent); border-radius: .45rem;
  color: var(--accent); background: var(--paper); font-weight: 600; text-decoration: none; cursor: pointer; }
button:hover, .button:hover { filter: brightness(.95); }
button:disabled { opacity: .55; cursor: default; }
button.primary { color: var(--on-accent); background: var(--accent); }
button.link { min-height: 2.25rem; padding: 0; border: 0; background: none; font-weight: 400; text-decoration: underline; }
[data-format]::before { content: "↓" / ""; }
details { border-top: 1px solid var(--line); }
details[open] { padding-bottom: .75rem; }
summary { padding: .65rem 0; font-weight: 600; cursor: pointer; }
progress { width: 100%; accent-color: var(--accent); }
dialog { width: 26rem; padding: 1.25rem; border: 1px solid var(--line); border-radius: .8rem; color: var(--ink); background: var(--paper); }
dialog::backdrop { background: #0008; }
dialog[open] .row { justify-content: end; margin: 1rem 0 0; }
.drop { margin: .5rem 0 1rem; padding: 1.5rem 1rem; border: 2px dashed var(--line); border-radius: .75rem; background: var(--wash); text-align: center; }
.drop.over { border: 2px solid var(--accent); }
.drop button { margin-top: .5rem; }
`;

const RESULT = `
.preview { margin: .6rem 0; border: 1px solid var(--line); border-radius: .5rem; font-size: .85rem; }
.preview.tall { max-height: 22rem; }
.preview table { min-width: 100%; }
.preview :is(th, td) { padding: .3rem .6rem; text-align: left; }
.preview td { white-space: nowrap; }
.preview input:not([type]) { min-width: 9rem; }
.preview thead th { max-width: 15rem; vertical-align: top; background: var(--wash); }
.preview tbody tr { border-top: 1px solid var(--line); }
.preview tbody th { width: 3rem; color: var(--soft); font-weight: 400; }
.letter { display: block; margin-bottom: .2rem; color: var(--soft); font-weight: 400; white-space: nowrap; }
.chip { padding: .05rem .5rem; border: 1px solid var(--accent); border-radius: 1em; color: var(--on-accent); background: var(--accent); font-size: .8rem; font-weight: 600; }
.chip.unused { border-color: var(--line); color: var(--soft); background: none; font-weight: 400; }
.fault { color: var(--bad); background: var(--bad-wash); outline: 2px solid var(--bad); outline-offset: -2px; }
/* The screen shows these in its own way, with controls. */
.report :is(h1, .reading, .warnings), .advice { display: none; }
.report h2 { font-size: 1.2rem; }
`;

const EVENING = `
.number { flex: none; display: inline-grid; place-items: center; min-width: 2em; height: 2em; border: .1em solid; border-radius: 1em; color: var(--accent); font-weight: 700; }
.stage .spread > h2 { margin: 0; font-size: 1.7em; }
.timer { display: flex; gap: .6rem; align-items: center; }
.timer p { margin: 0 .4rem 0 0; font-size: 2.6em; font-weight: 700; line-height: 1.1; font-variant-numeric: tabular-nums; }
.timer .over { color: var(--accent); }
.tables { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(12em, 100%), 1fr)); gap: .5em; margin: 1em 0; padding: 0; list-style: none; font-size: 1.1em; }
.tables:has(> :nth-child(21)) { font-size: .7em; }
.stage:fullscreen .tables:not(:has(> :nth-child(10))) { font-size: 1.5em; }
.tables li { display: flex; gap: .7em; align-items: center; padding: .5em .7em; border-radius: .6em; background: var(--wash); font-weight: 600; line-height: 1.3; overflow-wrap: anywhere; }
.stage:fullscreen { display: flex; flex-direction: column; padding: 2vh 3vw; overflow: auto; border: 0; border-radius: 0; background: var(--paper); font-size: 1.65vw; }
.stage:fullscreen .timer p { font-size: 4em; }
.stage:fullscreen > .row { margin-top: auto; }
.stage:fullscreen button { font-size: 1rem; }
.stage:fullscreen .off-stage { display: none; }
.waiting ul { columns: 15rem; padding: 0; list-style: none; }
.badge h2 { display: flex; gap: .5em; align-items: center; font-size: 20pt; line-height: 1.1; }
.badge ul { display: flex; flex-wrap: wrap; gap: 1mm; }
.badge li { padding: .5mm 1.5mm; border: 1px solid var(--line); border-radius: 1mm; font-size: 7.5pt; text-align: center; }
.badge li b { display: block; font-size: 9pt; }
.private svg { float: right; width: 42mm; margin: 0 -3mm 0 1mm; }
`;

const PRINT = `
#printout { display: none; }
@media print {
  #printout { display: block; }
  #app:has(~ #printout), .bar { display: none; }
}
`;

export const ORGANISER_STYLE = [REPORT_STYLE, SLIP_RULES, LAYOUT, CONTROLS, RESULT, EVENING, PRINT].join('');
