type Attributes = Readonly<Record<string, string | number | undefined>>;

/** XML cannot hold control characters at all. */
export const escaped = (text: string): string =>
  text
    .replace(/[\p{Cc}\ufffe\uffff]/gu, ' ')
    .replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** A tenth of a pixel is finer than print. */
export const px = (value: number): number => Math.round(value * 10) / 10;

/** `children` are markup. A user's words go in through `label` or `tooltip`. */
export function element(name: string, attributes: Attributes, ...children: string[]): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined
      ? ''
      : ` ${key}="${typeof value === 'number' ? px(value) : escaped(value)}"`,
  );
  const opening = `<${name}${written.join('')}`;
  return children.length === 0 ? `${opening}/>\n` : `${opening}>${children.join('')}</${name}>\n`;
}

export const label = (x: number, y: number, text: string, attributes: Attributes = {}): string =>
  element('text', { x, y, ...attributes }, escaped(text));

export const tooltip = (text: string): string => element('title', {}, escaped(text));

/** A generous guess, for there is no font to measure. Wide scripts take a whole em. */
export const widthOf = (text: string, sizePx = 12): number =>
  [...text].reduce(
    (sum, mark) => sum + sizePx * (/[MW\u2e80-\u{10ffff}]/u.test(mark) ? 1 : 0.56),
    0,
  );

/** Cut in the middle, since names in a series often differ only at an end. */
export function fitted(text: string, widthPx: number, sizePx = 12): string {
  const marks = [...text];
  let cut = text;
  for (
    let kept = Math.min(100, marks.length >> 1);
    widthOf(cut, sizePx) > widthPx && kept > 0;
    kept--
  ) {
    cut = [...marks.slice(0, kept), '…', ...marks.slice(-kept)].join('');
  }
  return cut;
}
