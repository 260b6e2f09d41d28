import { useLayoutEffect } from 'preact/hooks';
import { accentVariables } from '../../common/accent.ts';

/** Gives the whole page an evening's colour, while the component is shown. */
export function useAccent(colour?: string): void {
  useLayoutEffect(() => {
    const { style } = document.documentElement;
    const variables = Object.entries(colour ? accentVariables(colour) : {});
    for (const [name, value] of variables) style.setProperty(name, value);
    return () => {
      for (const [name] of variables) style.removeProperty(name);
    };
  }, [colour]);
}
