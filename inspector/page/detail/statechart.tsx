import type { VNode } from 'preact';
import type { LoggedTransition } from '../../recording/transitions.js';
import { lookOf } from '../parts.js';
import { BOX, eventName, type Edge } from './chart-layout.js';
import type { Chart } from './charts.js';

export interface ChartProps {
  readonly chart: Chart;
  readonly last: LoggedTransition | undefined;
}

export function Statechart({ chart, last }: ChartProps): VNode {
  const { isPort, states, viewBox, tops, edges } = chart;
  const active = last?.to ?? states[0].name;
  const isLit = ({ transition }: Edge): boolean =>
    transition.from === last?.from && transition.event === last.event;
  // Transitions may share a route. It is drawn once, as the lit one if that is among them.
  const rank = (edge: Edge): number => 2 * +isLit(edge) + +(edge.transition.from === active);
  const highestFirst = edges.toSorted((a, b) => rank(b) - rank(a));
  const sharing = (part: 'path' | 'head'): Edge[][] =>
    [...new Set(highestFirst.map((edge) => edge[part]))]
      .map((shape) => edges.filter((edge) => edge[part] === shape))
      .reverse();

  return (
    <svg
      class="statechart"
      viewBox={viewBox}
      preserveAspectRatio="xMidYMin"
      role="img"
      aria-label={`Statechart, in ${active}`}
    >
      {states.map(({ name, description }, at) => {
        const { colour, mark } = lookOf(name, isPort);
        const isActive = name === active;
        return (
          <g
            key={name}
            class={isActive ? 'box active' : 'box'}
            transform={`translate(0 ${tops[at]})`}
          >
            <title>{description}</title>
            <rect {...BOX} rx="5" style={isActive ? { fill: colour } : {}} />
            <circle cx="11" cy={BOX.height / 2} r="6" fill={colour} />
            <text class="mark" x="11" y={BOX.height / 2} font-size="9">
              {mark}
            </text>
            <text class="label" x="23" y={BOX.height / 2}>
              {name}
            </text>
          </g>
        );
      })}
      {sharing('path').map((shared) => (
        <Arrow key={shared[0].path} shared={shared} lit={shared.find(isLit)} active={active} />
      ))}
      {sharing('head').map((shared) => (
        <Caption key={shared[0].head} shared={shared} lit={shared.find(isLit)} active={active} />
      ))}
    </svg>
  );
}

interface RouteProps {
  readonly shared: readonly Edge[];
  readonly lit: Edge | undefined;
  readonly active: string;
}

const explain = (edges: readonly Edge[]): string =>
  edges
    .map(({ transition: it }) => `${it.from} → ${it.to} on ${eventName(it)}, if ${it.condition}`)
    .join('\n');

function Arrow({ shared, lit, active }: RouteProps): VNode {
  const { path, head, transition } = lit ?? shared[0];
  const { from, to } = transition;
  const classes = ['edge', lit && 'lit', from === active && (to === active ? 'inside' : 'open')];
  return (
    <g class={classes.filter(Boolean).join(' ')}>
      <title>{explain(shared)}</title>
      <path class="shaft" d={path} />
      <path d={head} />
    </g>
  );
}

/** One event for each arrowhead: the last one taken, or else one that could come next. */
function Caption({ shared, lit, active }: RouteProps): VNode | null {
  const next = shared.find(({ transition }) => transition.from === active);
  const { caption, transition } = lit ?? next ?? shared[0];
  if (caption === undefined) return null;
  const hasOthers = shared.some((edge) => edge.transition.event !== transition.event);
  return (
    <g>
      <title>{explain(shared)}</title>
      <text
        class={lit ? 'event lit' : 'event'}
        x={caption.x}
        y={caption.y}
        text-anchor={caption.anchor}
      >
        {eventName(transition)}
        {hasOthers && !lit && '…'}
      </text>
    </g>
  );
}
