const STAMP = /^(\d{1,4})[-/.](\d{1,2})[-/.](\d{1,4})(?:[ T,]+(\d{1,2})[:.](\d\d)(?:[:.](\d\d))?\s*([ap])?)?/i;

/** Whether timestamp `a` is before `b`. It is false if either can't be read. */
export function isEarlier(a: string, b: string): boolean {
  // 3/6/26 is March in some countries and June in others. Two answers to one form are close, so the nearer reading wins.
  const gaps = [true, false].map((dayFirst) => timeOf(b, dayFirst) - timeOf(a, dayFirst)).filter(Number.isFinite);
  return gaps.sort((x, y) => Math.abs(x) - Math.abs(y))[0] > 0;
}

function timeOf(stamp: string, dayFirst: boolean): number {
  const parts = STAMP.exec(stamp);
  // Otherwise it is a spreadsheet's serial number, or has the month in words.
  if (!parts) return Number(stamp.replace(',', '.')) || Date.parse(stamp);
  const [a, b, c, hour, minute, second] = parts.slice(1, 7).map((part) => Number(part ?? 0));
  const [year, month, day] = parts[1].length === 4 ? [a, b, c] : dayFirst ? [c, b, a] : [c, a, b];
  const half = parts[7]?.toLowerCase();
  const hours = half ? (hour % 12) + (half === 'p' ? 12 : 0) : hour;
  return month > 12 ? Number.NaN : Date.UTC(2000 + (year % 100), month - 1, day, hours, minute, second);
}
