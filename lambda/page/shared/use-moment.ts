import { useEffect, useState } from 'preact/hooks';
import { type Clock, type Moment, momentOf } from './moment.ts';

/** The present moment. While the timer runs, the component is drawn again as each second passes. */
export function useMoment(clock: Clock): Moment {
  const [, redraw] = useState({});
  const moment = momentOf(clock, Date.now());
  useEffect(() => {
    if (clock.timer.state !== 'running' || moment.left === 0) return undefined;
    const tick = setTimeout(() => redraw({}), moment.left % 1_000 || 1_000);
    return () => clearTimeout(tick);
  });
  return moment;
}
