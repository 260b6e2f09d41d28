import type { VNode } from 'preact';
import { Title } from '../parts/title.tsx';
import { EarlierEvenings, EarlierResults } from './earlier.tsx';
import { FromSpreadsheet } from './from-spreadsheet.tsx';

export function Home(): VNode {
  return (
    <>
      <Title>Who matched?</Title>
      <p class="lead">Bring the answers that you have, or let Matchmaker collect them.</p>
      <div class="ways">
        <FromSpreadsheet />
        <section class="panel">
          <h2>Host an evening</h2>
          <p>No spreadsheet and no tallying.</p>
          <ol>
            <li>Paste your guest list, or share a sign-up link. Matchmaker plans the rounds.</li>
            <li>Print the badges. Guests answer on their phones.</li>
            <li>Publish, and each guest sees their own matches.</li>
          </ol>
          <div class="row">
            <a class="button" href="#/evenings/new">
              Plan an evening
            </a>
            <a class="button" href="#/evenings/new/signup">
              Let guests sign up
            </a>
          </div>
        </section>
      </div>
      <EarlierEvenings />
      <EarlierResults />
    </>
  );
}
