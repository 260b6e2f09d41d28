import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

/** A screen's heading. It names the tab, and takes the focus when the screen opens, as a new page would. */
export function Title({ children: text }: { children: string }): VNode {
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => {
    document.title = `${text} – Matchmaker`;
  }, [text]);
  useLayoutEffect(() => {
    scrollTo(0, 0);
    heading.current?.focus({ preventScroll: true });
  }, []);
  return (
    <h1 ref={heading} tabIndex={-1}>
      {text}
    </h1>
  );
}
