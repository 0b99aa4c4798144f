/** Reframing in four steps, with a run's own figures. */
import { largest, smallest } from '../../../plant/linear/matrix.js';
import type { PropertyName } from '../../../properties/index.js';
import { outcomeOf } from '../../../properties/summary.js';
import { columnAt } from '../../recording/extremes.js';
import type { Recording } from '../../recording/recorder.js';
import { counted, decimal } from '../format.js';
import type { View } from './view.js';

export interface Chapter {
  readonly title: string;
  readonly text: string;
  /** Undefined if it never happened. */
  readonly fromS: number | undefined;
  /** The moment that shows it best, if that is not its start. */
  readonly showS?: number;
}

export const chaptersOf = (view: View): Chapter[] =>
  [apart, agree, reframe, centre].map((tell) => tell(view));

const furthest = (offsets: readonly (number | null)[]): string =>
  counted(largest(offsets.map((frames) => Math.abs(frames ?? 0))), 'frame');

const held = ({ result }: Recording, property: PropertyName): boolean =>
  result.properties.some((each) => each.name === property && outcomeOf(each) === 'held');

function apart({ recording }: View): Chapter {
  const offsetsPpm = recording.result.nodes.map(({ offsetPpm }) => offsetPpm);
  const spreadPpm = largest(offsetsPpm) - smallest(offsetsPpm);
  return {
    title: 'Every clock runs at its own rate',
    text: `They start ${decimal(spreadPpm, spreadPpm < 10 ? 2 : 0)} ppm apart. A node sees only how full its own receive buffers are.`,
    fromS: 0,
  };
}

function agree({ recording, history, reframeS }: View): Chapter {
  const before = recording.result.links.map((link) => link.beforeReframeFrames);
  const settled = history.firstS('holding') !== undefined || held(recording, 'syntony');
  const [startPpb, endPpb] = [history.firstS('proportional'), history.firstS('detecting')].map(
    (timeS = 0) => columnAt(recording.gainPpb, timeS + recording.gainPpb.spanS).high,
  );
  const rises = endPpb > 1.5 * startPpb;
  const cost = reframeS === undefined ? 'pushes them' : `leaves them up to ${furthest(before)}`;
  return {
    title: `Feedback ${settled ? 'finds' : 'seeks'} one frequency`,
    text: `Each node steers by its buffers${rises ? ', ever harder' : ''}, which ${cost} off centre.`,
    fromS: history.firstS('proportional'),
    showS: history.firstS('detecting'),
  };
}

const withoutReframe = {
  reframe: 'The boot never got that far in this run.',
  proportional: 'Proportional control alone needs the buffers off centre to hold its correction.',
  pi: 'An integrator steers frequency and buffers together instead.',
};

const absorbs = ({ result }: Recording): boolean => result.plan.controller.centring === 'absorb';

function reframe({ recording, history, reframeS, isStamped }: View): Chapter {
  const latchS = history.firstS('holding');
  if (isStamped && latchS !== undefined) {
    const text = "Each has moved its time towards its senders' stamps. Now it fixes that time.";
    return { title: 'Nodes agree on the time', text, fromS: latchS };
  }
  if (absorbs(recording) && latchS !== undefined) {
    const text =
      'It keeps its settled correction as q. This plan leaves the counters where they are.';
    return { title: 'Nodes latch, and none reframes', text, fromS: latchS };
  }
  if (reframeS === undefined) {
    const text = withoutReframe[recording.scenario.controller.strategy];
    return { title: 'No node reframes', text, fromS: undefined };
  }
  const { nodes } = recording.result;
  const did = nodes.filter((it) => it.transitions.some(({ state }) => state === 'reframing'));
  return {
    title:
      did.length < nodes.length
        ? `${decimal(did.length)} of ${decimal(nodes.length)} nodes reframe`
        : 'Each node reframes',
    text: 'It keeps its settled correction as an offset q, so the buffers need no longer supply it.',
    fromS: reframeS,
  };
}

function centre({ recording, history }: View): Chapter {
  const { result } = recording;
  const fromS = history.firstS('operational') ?? history.firstS('degraded');
  if (fromS === undefined) {
    return { title: 'No data flows', text: 'No buffer was handed over in this run.', fromS };
  }
  const off = furthest(result.links.map((link) => link.handoverFrames));
  const showS = result.bootS ?? fromS;
  if (result.plan.latencies) {
    const title = held(recording, 'latency-as-planned')
      ? 'Links carry as planned'
      : 'Links start to carry';
    const text = 'Each port takes the midpoint that gives its planned latency. Data flows.';
    return { title, text, fromS, showS };
  }
  if (absorbs(recording)) {
    const text = `Each takes its midpoint where its counter is, up to ${off} from zero. Data flows.`;
    return { title: 'Ports absorb the offsets', text, fromS, showS };
  }
  if (result.links.some(({ handovers }) => (handovers.at(0)?.absorbedFrames ?? 0) !== 0)) {
    const text = `They were up to ${off} off, so ports moved their midpoints to carry data.`;
    return { title: 'Not every buffer returns', text, fromS, showS };
  }
  const { beforeReframePpm = NaN, afterReframePpm = NaN } = result.predicted ?? {};
  const same =
    held(recording, 'frequency-preserved') && Math.abs(afterReframePpm - beforeReframePpm) < 0.1;
  const pace = same ? ', at the same frequency as before' : '';
  const exact = result.links.every((link) => link.handoverFrames === 0);
  const text = `They come ${exact ? 'right to the' : `within ${off} of`} centre${pace}. Data flows.`;
  return { title: 'Buffers return to their midpoints', text, fromS, showS };
}
