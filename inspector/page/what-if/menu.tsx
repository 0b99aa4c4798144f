import type { ComponentChildren, RefObject, VNode } from 'preact';
import { useId } from 'preact/hooks';

interface Props {
  readonly name: string;
  /** For closing it. */
  readonly sheet: RefObject<HTMLDivElement | null>;
  readonly children: ComponentChildren;
}

/** A button, and a sheet that opens below it. Closing the sheet only hides what it holds. */
export function Menu({ name, sheet, children }: Props): VNode {
  const id = useId();
  const place = ({ currentTarget }: MouseEvent): void => {
    const { left, right, bottom } = (currentTarget as Element).getBoundingClientRect();
    const across =
      left < innerWidth / 2 ? `auto auto ${left}px` : `${innerWidth - right}px auto auto`;
    sheet.current?.style.setProperty('inset', `${bottom + 4}px ${across}`);
  };
  return (
    <>
      <button popovertarget={id} onClick={place}>
        {name}
      </button>
      <div ref={sheet} id={id} class="sheet" popover="auto">
        {children}
      </div>
    </>
  );
}
