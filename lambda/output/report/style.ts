/** The colours of every page. Paper is always light. */
export const THEME = `
:root { color-scheme: light dark; --paper: #fff; --ink: #241b22; --soft: #62565e; --line: #ddd3d9; --accent: #9c1f54;
  --on-accent: #fff; --wash: #faf5f7; --warn: #a86400; --warn-wash: #fff6e5; --good: #1b6b3a; --good-wash: #eaf7ee;
  --bad: #b3261e; --bad-wash: #fdeceb; --focus: #1a5fb4; }
@media screen and (prefers-color-scheme: dark) {
  :root { --paper: #191418; --ink: #f3ecf0; --soft: #bfb2ba; --line: #463b43; --accent: #f291b8; --on-accent: #2a0c19;
    --wash: #262025; --warn: #e9b04f; --warn-wash: #332815; --good: #7fd39d; --good-wash: #17301f; --bad: #ffa39c;
    --bad-wash: #3d1c1a; --focus: #8cb9f5; }
}
* { box-sizing: border-box; }
:focus-visible { outline: 3px solid var(--focus); outline-offset: 2px; }
`;

/** The report's style sheet, which the organiser's page shares. */
export const REPORT_STYLE = `${THEME}
body { max-width: 60rem; margin: 0 auto; padding: 1.5rem 1rem 3rem; color: var(--ink); background: var(--paper);
  font: 1rem/1.5 system-ui, sans-serif; overflow-wrap: break-word; }
h1 { margin: 0; font-size: 1.8rem; color: var(--accent); }
h2 { margin: 2rem 0 .5rem; font-size: 1.35rem; }
h3 { margin: 1.5rem 0 .4rem; font-size: 1.05rem; }
h2, h3 { break-after: avoid; }
p, ul { margin: .4rem 0; }
ul { padding-left: 1.25rem; }
.note { color: var(--soft); font-size: .9rem; }
.notice { margin: 1rem 0; padding: .6rem 1rem; border-left: .3rem solid var(--warn); background: var(--warn-wash); }
a { color: var(--accent); }
mark { padding: 0 .4em; border-radius: 1em; font-size: .8rem; color: var(--ink); background: var(--warn-wash); outline: 1px solid var(--warn); }
.reading { margin: 1rem 0; padding: .6rem 1rem; border-radius: .5rem; background: var(--wash); }
.reading h3 { margin: .6rem 0 0; font-size: .95rem; }
.notice h2, .reading h2 { margin: 0; font-size: 1.05rem; }
.totals { display: grid; grid-template-columns: repeat(auto-fit, minmax(8.5rem, 1fr)); gap: .5rem; margin: 0 0 1rem; }
.totals div { padding: .5rem .9rem; border-radius: .5rem; background: var(--wash); }
.totals dt { color: var(--soft); font-size: .85rem; }
.totals dd { margin: 0; font-size: 1.5rem; font-weight: 600; }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
tr { break-inside: avoid; }
.couples { width: 100%; }
.couples th, .couples td { padding: .4rem .5rem; border-bottom: 1px solid var(--line); text-align: center; }
.couples th { color: var(--soft); font-size: .85rem; font-weight: 500; }
.couples td { unicode-bidi: plaintext; }
.couples tr > :is(:nth-child(1), :nth-child(3)) { text-align: left; }
.couples td:is(:nth-child(1), :nth-child(3)) { font-weight: 600; overflow-wrap: anywhere; }
.overview :is(th, td) { padding: .3rem 1.2rem .3rem 0; border-bottom: 1px solid var(--line); text-align: left; }
.scroll { overflow-x: auto; }
.heat { border-collapse: separate; border-spacing: 2px; font-size: .85rem; print-color-adjust: exact; }
.heat th { padding: .2rem .4rem; font-weight: 500; white-space: nowrap; text-align: right; }
.heat thead th { vertical-align: bottom; padding: .3rem 0; text-align: center; }
.heat.turned thead span { writing-mode: vertical-rl; rotate: 180deg; }
.heat tbody th { position: sticky; left: 0; z-index: 1; background: var(--paper); box-shadow: 0 0 0 2px var(--paper); }
.heat td { color: #241b22; min-width: 2.5em; height: 2.3em; padding: 0 .2em; text-align: center; white-space: nowrap; border-radius: .2rem; }
.heat .s0 { color: var(--soft); background: var(--wash); }
.s1, .s2 { background: #fdf4f7; } .s3, .s4 { background: #fadfe9; } .s5 { background: #f6c5d8; }
.s6 { background: #efa6c3; } .s7 { background: #e583ab; }
.s8 { background: #bb3a73; } .s9 { background: #9c1f54; } .s10 { background: #6f103a; }
.heat :is(.s8, .s9, .s10) { color: #fff; }
.chosen { font-weight: 700; outline: 2px solid var(--ink); outline-offset: -1px; }
@media print {
  body { max-width: none; padding: 0; font-size: 10pt; }
  .event + .event { break-before: page; }
  .map { break-inside: avoid; }
  .scroll { overflow: visible; }
  .heat.wide { font-size: 5pt; border-spacing: 1px; }
  .heat.wide td { min-width: 0; }
}
`;

/** Slips are all one height where they can be, so that nobody can tell from across the room who has a match. */
export const SLIP_RULES = `
.slips { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(19rem, 100%), 1fr)); }
.slip { min-height: 62mm; padding: 6mm; border: 1px dashed var(--soft); break-inside: avoid; overflow-wrap: anywhere; }
.slip h2 { margin: .3rem 0; font-size: 1.2rem; }
.slip p, .slip ul { margin: .4rem 0; }
.slip ul { padding: 0; list-style: none; }
.slip .occasion { margin: 0; color: var(--accent); font-size: .85rem; }
@media print {
  header:has(+ .slips) { display: none; }
  .slips { grid-template-columns: 1fr 1fr; font-size: 10.5pt; }
}
`;

export const SLIPS_STYLE = `${THEME}
body { max-width: 52rem; margin: 0 auto; padding: 1rem; color: var(--ink); background: var(--paper); font: 1rem/1.45 system-ui, sans-serif; }
h1 { font-size: 1.5rem; color: var(--accent); }
@media print { body { max-width: none; padding: 0; } }
${SLIP_RULES}`;
