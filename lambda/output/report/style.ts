// The build replaces this module with its values, so a bundle reads no file.

import { readFileSync } from 'node:fs';

const FRAME = ['../../common/variables.css', '../../common/text.css', 'document.css'];

export const REPORT_STYLE = joined([...FRAME, 'report.css']);
export const SLIPS_STYLE = joined([...FRAME, 'slips.css']);

function joined(files: readonly string[]): string {
  return files.map((file) => readFileSync(new URL(file, import.meta.url), 'utf8')).join('');
}
