/** The labels and arrowheads that yEd, and yEd Live, keep inside GraphML's data. */
import type { XmlElement } from '@rgrove/parse-xml';
import { children, tagOf } from './xml.js';

/** Every drawing is inside an element's data, at most this deep. */
const DEEPEST = 4;

function drawn(element: XmlElement, tag: RegExp): XmlElement[] {
  const found: XmlElement[][] = [];
  let level = children(element, 'data');
  for (let depth = 0; depth < DEEPEST; depth++) {
    level = level.flatMap((parent) => children(parent));
    found.push(level.filter((child) => tag.test(tagOf(child))));
  }
  return found.flat();
}

export const drawnLabels = (node: XmlElement): string[] =>
  drawn(node, /^(NodeLabel|Label|Label\.Text)$/).flatMap((label) =>
    tagOf(label) === 'Label' ? (label.attributes.Text ?? []) : label.text,
  );

export interface Drawing {
  /** Its ports are only the points at which lines meet a box. */
  readonly isLive: boolean;
  readonly isYed: boolean;
  /** Whether there is a head at the source and at the target, if the edge is drawn at all. */
  arrowsOf(edge: XmlElement): [boolean, boolean] | undefined;
}

export function readDrawing(root: XmlElement): Drawing {
  const keys = children(root, 'key');
  const liveKeys = keys.filter(({ attributes }) =>
    Object.entries(attributes).some(
      ([name, value]) => name.endsWith('attr.uri') && value.includes('yfiles-common'),
    ),
  );
  const styleKey = liveKeys.find(({ attributes }) => attributes['attr.name'] === 'EdgeStyle');
  const shared = new Map(
    drawn(root, /^SharedData$/)
      .flatMap((data) => children(data))
      .map((item) => [item.attributes['x:Key'], item]),
  );

  /** A value that several items use is written once, and referred to by its key. */
  function resolve(value: XmlElement | string | undefined): XmlElement | string | undefined {
    if (typeof value === 'string') {
      return (
        shared.get(/GraphMLReference\s+(?:ResourceKey=)?([^\s}]+)/.exec(value)?.[1] ?? '') ?? value
      );
    }
    return value && tagOf(value) === 'GraphMLReference'
      ? shared.get(value.attributes.ResourceKey)
      : value;
  }

  function hasHead(style: XmlElement, end: string): boolean {
    const property = children(style).find((child) =>
      tagOf(child).toLowerCase().endsWith(`.${end}arrow`),
    );
    const inline = Object.entries(style.attributes).find(
      ([name]) => name.toLowerCase() === `${end}arrow`,
    );
    const arrow = resolve(property ? children(property).at(0) : inline?.[1]);
    if (arrow === undefined) return false;
    const kind =
      typeof arrow === 'string'
        ? [arrow]
        : ['type', 'Type', 'Member'].map((name) => arrow.attributes[name]);
    return !kind.some((name) => /\b(none|null)\b/i.test(name ?? ''));
  }

  function arrowsOf(edge: XmlElement): [boolean, boolean] | undefined {
    const arrows = drawn(edge, /^Arrows$/).at(0)?.attributes;
    if (arrows) return [arrows.source !== 'none', arrows.target !== 'none'];
    if (!styleKey) return undefined;
    const holder =
      children(edge, 'data').find(({ attributes }) => attributes.key === styleKey.attributes.id) ??
      children(styleKey, 'default').at(0);
    const style = holder && resolve(children(holder).at(0) ?? holder.text);
    if (typeof style !== 'object') return undefined;
    // This style is one thick arrow, which has no separate head.
    if (tagOf(style) === 'ArrowEdgeStyle') return [false, true];
    return [hasHead(style, 'source'), hasHead(style, 'target')];
  }

  const isLive = liveKeys.length > 0;
  const isYed = isLive || keys.some(({ attributes }) => 'yfiles.type' in attributes);
  return { isLive, isYed, arrowsOf };
}
