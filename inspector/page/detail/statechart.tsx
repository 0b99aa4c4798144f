import type { VNode } from 'preact';
import { nodeMachine, portMachine, tabulate } from '../../../machines/index.js';
import type { LoggedTransition } from '../../recording/transitions.js';
import { lookOf } from '../parts.js';
import { BOX, layOutChart, type Edge } from './chart-layout.js';

const [nodeChart, portChart] = [nodeMachine, portMachine].map(tabulate).map((table) => ({
  ...table,
  ...layOutChart(table),
}));

export const chartOf = (isPort: boolean): typeof nodeChart => (isPort ? portChart : nodeChart);

interface Props {
  readonly isPort: boolean;
  readonly last: LoggedTransition | undefined;
}

export function Statechart({ isPort, last }: Props): VNode {
  const { states, viewBox, tops, edges } = chartOf(isPort);
  const active = last?.to ?? states[0].name;
  const isLit = ({ transition }: Edge): boolean =>
    transition.from === last?.from && transition.event === last.event;
  // Transitions may share a route. It is drawn once, as the lit one if that is among them.
  const routes = new Map<string, Edge[]>();
  for (const edge of edges) routes.set(edge.path, [...(routes.get(edge.path) ?? []), edge]);
  const drawn = [...routes.values()].sort((a, b) => +a.some(isLit) - +b.some(isLit));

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
            <circle cx="11" cy={BOX.height / 2} r="6.5" fill={colour} />
            <text class="mark" x="11" y={BOX.height / 2} font-size="9">
              {mark}
            </text>
            <text class="label" x="23" y={BOX.height / 2}>
              {name}
            </text>
          </g>
        );
      })}
      {drawn.map((shared) => (
        <Arrow key={shared[0].path} shared={shared} lit={shared.find(isLit)} active={active} />
      ))}
      {drawn.map((shared) => (
        <Caption key={shared[0].path} shared={shared} lit={shared.find(isLit)} />
      ))}
    </svg>
  );
}

interface RouteProps {
  readonly shared: readonly Edge[];
  readonly lit: Edge | undefined;
}

function Arrow({ shared, lit, active }: RouteProps & { active: string }): VNode {
  const { path, head, transition } = lit ?? shared[0];
  const { from, to } = transition;
  const classes = ['edge', lit && 'lit', from === active && (to === active ? 'inside' : 'open')];
  return (
    <g class={classes.filter(Boolean).join(' ')}>
      <title>
        {shared
          .map(({ transition: it }) => `${from} → ${to} on ${it.event}: ${it.reason}`)
          .join('\n')}
      </title>
      <path class="shaft" d={path} />
      <path d={head} />
    </g>
  );
}

/** Drawn last, so that no line crosses it. */
function Caption({ shared, lit }: RouteProps): VNode | null {
  const { caption, transition } = lit ?? shared[0];
  if (caption === undefined) return null;
  const { x, y, upright } = caption;
  const turn = upright ? Math.sign(x) * 90 : 0;
  return (
    <text class={lit ? 'event lit' : 'event'} transform={`translate(${x} ${y}) rotate(${turn})`}>
      {transition.event}
      {shared.length > 1 && !lit && ', …'}
    </text>
  );
}
