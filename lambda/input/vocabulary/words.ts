import type { Idea } from './english.ts';
import { LANGUAGES } from './languages.ts';

const NOT_A_WORD = /[^\p{L}\p{N}\p{M}']+/gu;
/** Chinese, Japanese and Korean phrases are found within longer runs of letters. */
export const UNSPACED = /[\u3040-\u9fff\uac00-\ud7af]/;
const LONGEST_TEXT = 2_000;

/** A text's words in lower case, with one space around each. Phrases are looked for in this. */
export class Words {
  private readonly spaced: string;

  constructor(text: string) {
    const plain = text.slice(0, LONGEST_TEXT).toLowerCase().replaceAll('’', "'");
    this.spaced = ` ${plain.replace(NOT_A_WORD, ' ').trim()} `;
  }

  get all(): string[] {
    return this.spaced.trim().split(' ');
  }

  get count(): number {
    return this.all.length;
  }

  /** Whether a phrase for one of these ideas is among the words. */
  has(...ideas: Idea[]): boolean {
    return ideas.some((idea) => patternOf(idea, 'among').test(this.spaced));
  }

  /** Whether the words are one such phrase, and no more. */
  are(...ideas: Idea[]): boolean {
    return ideas.some((idea) => patternOf(idea, 'whole').test(this.spaced));
  }

  /** The words that are left without the first phrase for each idea. */
  without(...ideas: Idea[]): Words {
    return new Words(ideas.reduce((rest, idea) => rest.replace(patternOf(idea, 'among'), ' '), this.spaced));
  }
}

export function wordsOf(text: string): Words {
  return new Words(text);
}

const patterns = { among: new Map<Idea, RegExp>(), whole: new Map<Idea, RegExp>() };

/** Each is compiled on first use, since a file needs few of them. */
function patternOf(idea: Idea, extent: keyof typeof patterns): RegExp {
  let pattern = patterns[extent].get(idea);
  if (!pattern) {
    const phrases = Object.values(LANGUAGES)
      .flatMap((language) => language[idea]?.split(/,\s+/) ?? [])
      .sort((a, b) => b.length - a.length)
      .map((phrase) => phrase.replaceAll('*', '[^ ]{0,30}').replaceAll(' … ', ' (?:[^ ]+ ){0,5}'));
    const spaced = ` (?:${phrases.join('|')}) `;
    const among = [spaced, ...phrases.filter((phrase) => UNSPACED.test(phrase))].join('|');
    pattern = new RegExp(extent === 'whole' ? `^${spaced}$` : among);
    patterns[extent].set(idea, pattern);
  }
  return pattern;
}
