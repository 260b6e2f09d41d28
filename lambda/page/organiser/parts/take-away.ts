import './take-away.css';
import { render, type VNode } from 'preact';

const LONGEST_NAME = 80;

/** "Spring Social 2026-03-06 guests.csv", without what a file system would refuse. */
export function fileNameOf({ name, date }: { name?: string; date?: string }, file: string): string {
  const words = [name?.slice(0, LONGEST_NAME), date, file].filter(Boolean).join(' ');
  return words.replace(/[\\/:*?"<>|\p{C}\s]+/gu, ' ');
}

/** Prints this in place of the screen. The title heads each sheet, and names a PDF. */
export function printOut(title: string, content: VNode): void {
  document.getElementById('printout')?.remove();
  const paper = document.body.appendChild(document.createElement('div'));
  paper.id = 'printout';
  render(content, paper);
  const screenTitle = document.title;
  document.title = title;
  // Some phones say that printing is over before they have drawn the page, so it stays until the next touch or key.
  const done = new AbortController();
  const putAway = (): void => {
    paper.remove();
    if (document.title === title) document.title = screenTitle;
    done.abort();
  };
  for (const type of ['pointerdown', 'keydown', 'hashchange']) addEventListener(type, putAway, { signal: done.signal });
  print();
}
