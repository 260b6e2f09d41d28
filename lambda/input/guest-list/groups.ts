import { nameKey } from '../../common/names.ts';
import { wordsOf } from '../vocabulary/words.ts';

/** The groups that one list may write in several ways, as with "Woman" and "Women". */
export const USUAL_GROUPS = { men: 'Men', women: 'Women', nonBinary: 'Non-binary' } as const;
export const USUAL_IDEAS = Object.keys(USUAL_GROUPS) as (keyof typeof USUAL_GROUPS)[];

interface Groups {
  /** The group as the list first writes it. */
  meant(text: string): string;
  listedIn(text: string): string[];
}

export function groupsIn(written: readonly string[]): Groups {
  const keyOf = (text: string): string => USUAL_IDEAS.find((idea) => wordsOf(text).are(idea)) ?? nameKey(text);
  const first = new Map(
    written
      .filter(Boolean)
      .map((group): [string, string] => [keyOf(group), group])
      .reverse(),
  );
  const meant = (text: string): string => first.get(keyOf(text)) ?? text;
  const partsOf = (text: string): readonly string[] => {
    if (first.has(keyOf(text))) return [text];
    return wordsOf(text).are('everyone') ? written : text.split(/[,;/&+]| and | or /i).map((part) => part.trim());
  };
  return { meant, listedIn: (text) => [...new Set(partsOf(text).filter(Boolean).map(meant))] };
}
