/** The paper's two plots: each node's frequency, and each buffer's distance from its midpoint. */
import { smallest } from '../plant/linear/matrix.js';
import { drawnLinkNames } from '../scenario/link-names.js';
import type { Simulation } from '../simulation/index.js';
import { axisAround, linearAxis } from './axis.js';
import { figure, MOST_IN_LEGEND, type Chart } from './figure.js';
import type { Moment } from './frame.js';
import type { RunRecording, Traces } from './recording.js';
import { lookAt, type Point, type Series } from './series.js';

const MOST_FAULTS_MARKED = 12;
const RANGE_COLOUR = '#d4dbe2';

export function runPlot(title: string, { run, timesS, ppm, frames }: RunRecording): string {
  const { topology } = run.scenario;
  const extremes = ({ rows }: Traces): number[] => rows.flatMap(([low, high]) => [low, high]);

  const nodes = seriesOf(
    timesS,
    ppm,
    topology.nodes.map((name) => `node ${name}`),
  );
  const frequency: Chart = {
    heading: 'Frequency of each node',
    y: axisAround('ω (ppm from nominal)', extremes(ppm)),
    series: nodes,
    legend: nodes.length <= MOST_IN_LEGEND ? nodes : [],
  };

  const names = drawnLinkNames(topology);
  const links = seriesOf(timesS, frames, names);
  const y = axisAround('β − β_off (frames)', extremes(frames), 1);
  const heading = 'Occupancy of each buffer, from its midpoint';
  const isCrowded = links.length > MOST_IN_LEGEND;
  const byReceiver = (series: Series, link: number): Series => ({
    ...series,
    ...lookAt(run.plant.graph.to[link]),
  });
  const occupancy: Chart = {
    heading,
    y,
    series: isCrowded ? links.map(byReceiver) : links,
    legend: isCrowded
      ? frequency.legend.map((key) => ({ ...key, name: `into ${key.name}` }))
      : links,
  };

  const time = linearAxis('t (s)', 0, run.plant.nowS);
  return figure(title, time, [frequency, occupancy], momentsOf(run));
}

function seriesOf(timesS: readonly number[], traces: Traces, names: readonly string[]): Series[] {
  const { chosen, rows, total } = traces;
  const column = (at: number): Point[] => rows.map((row, sample) => [timesS[sample], row[at]]);
  const lines = chosen.map((index, at) => ({
    name: names[index],
    points: column(2 + at),
    ...lookAt(at),
  }));
  if (chosen.length === total) return lines;
  const points = [...column(0), ...column(1).reverse()];
  return [{ name: `range of all ${total}`, points, colour: RANGE_COLOUR, filled: true }, ...lines];
}

function momentsOf({ journal, faults, plant }: Simulation): Moment[] {
  const reframesS = journal.nodes.map(
    (entries) => entries.find(({ state }) => state === 'reframing')?.timeS ?? Infinity,
  );
  const marked = faults.length <= MOST_FAULTS_MARKED ? faults : [];
  return [
    { x: smallest(reframesS), name: 'reframe' },
    { x: journal.bootS ?? Infinity, name: 'booted' },
    ...marked.map(({ fault, startS }) => ({ x: startS, name: fault.kind })),
  ].filter(({ x }) => x <= plant.nowS);
}
