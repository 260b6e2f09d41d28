import './where-and-when.css';
import type { VNode } from 'preact';
import { type Details, whenInWords } from '../../words/details.ts';
import type { Words } from '../../words/words.ts';

export function WhereAndWhen({ details, words }: { details: Details; words: Words }): VNode | null {
  const facts = [
    [words.card.when, whenInWords(details, words)],
    [words.card.where, details.venue],
  ].filter(([, text]) => text);
  if (facts.length === 0) return null;
  return (
    <dl class="where-and-when">
      {facts.map(([label, text]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{text}</dd>
        </div>
      ))}
    </dl>
  );
}
