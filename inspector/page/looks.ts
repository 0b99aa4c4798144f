/** How states and themes look. Every state has a mark or a dash, so colour is never the only cue. */
import { computed, effect, signal } from '@preact/signals';
import type { NodeState, PortState } from '../../machines/index.js';

/**
 * In the order that the charts show them: the boot, the service, then the failures. The colours are
 * light enough for the dark mark, and strong enough for either theme.
 */
export const nodeLooks: Record<NodeState, { colour: string; mark: string }> = {
  off: { colour: '#9aa3ae', mark: '○' },
  counting: { colour: '#cdd5df', mark: '#' },
  proportional: { colour: '#86b8f3', mark: 'P' },
  detecting: { colour: '#72d5e3', mark: 'D' },
  holding: { colour: '#f2b3dc', mark: 'H' },
  reframing: { colour: '#bba1f7', mark: 'R' },
  confirming: { colour: '#c5e384', mark: 'C' },
  operational: { colour: '#5fca94', mark: '✓' },
  degraded: { colour: '#f5cd54', mark: '!' },
  holdover: { colour: '#f6a263', mark: '~' },
  faulted: { colour: '#f57f7f', mark: '✕' },
};

export const portLooks: Record<PortState, { colour: string; mark: string; dash?: string }> = {
  down: { colour: '#ee6a6a', mark: '✕', dash: '1 4' },
  counting: { colour: '#9aa8bb', mark: '#', dash: '6 2' },
  carrying: { colour: '#45b981', mark: '✓' },
  slipped: { colour: '#f08a4b', mark: '!', dash: '2 2' },
  rejoining: { colour: '#4cc3d9', mark: '»', dash: '10 3' },
  probation: { colour: '#e5b32e', mark: '?', dash: '7 3 1 3' },
  pulling: { colour: '#b58af0', mark: '~', dash: '7 2 1 2 1 2' },
  resuming: { colour: '#e08ac8', mark: '↻', dash: '4 2 1 2' },
};

const portColours = [
  '#2f7de1',
  '#e0529c',
  '#0fa090',
  '#d18b00',
  '#9467e0',
  '#7a9e1f',
  '#b5683c',
  '#e5484d',
];

/** Tells the selected node's links apart, in either theme. The port's number goes with it. */
export const portColour = (port: number): string => portColours[port % portColours.length];

export const MARK_INK = '#111822';

const systemDark = matchMedia('(prefers-color-scheme: dark)');
export const dark = signal(systemDark.matches);
systemDark.addEventListener('change', ({ matches }) => (dark.value = matches));

const light = {
  page: '#eef1f5',
  panel: '#ffffff',
  line: '#dce1e8',
  text: '#18212d',
  muted: '#5a6675',
  trace: '#8494ab',
  accent: '#1660d0',
  tint: '#e5eefc',
  reframe: '#7444d6',
  overlay: '#c25a00',
  good: '#14774a',
  bad: '#c42b2b',
  warning: '#8a5d00',
};

export type Palette = typeof light;

const night: Palette = {
  page: '#0d1117',
  panel: '#161c25',
  line: '#2b3542',
  text: '#e4e9f0',
  muted: '#97a3b3',
  trace: '#6d7f99',
  accent: '#6fb1ff',
  tint: '#1d2f49',
  reframe: '#bba1f7',
  overlay: '#f6a263',
  good: '#5fca94',
  bad: '#ff8585',
  warning: '#f5cd54',
};

/** Canvases read it here, and the style sheets as custom properties. */
export const palette = computed(() => (dark.value ? night : light));

effect(() => {
  const { style } = document.documentElement;
  style.colorScheme = dark.value ? 'dark' : 'light';
  for (const [name, colour] of Object.entries(palette.value))
    style.setProperty(`--${name}`, colour);
});
