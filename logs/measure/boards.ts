/** Fits all the links at once, since each board's offset, warm-up, step and start show in several. */
import { flawsOf } from '../../plant/flaws.js';
import type { Scenario } from '../../scenario/index.js';
import { median } from './jitter.js';
import { weighedEquations } from './link-fit.js';
import { System, type Evidence, type Figures } from './system.js';
import type { Track } from './track.js';
import type { Heard, Tracks } from './wiring.js';

/** A board's figures, and their standard deviations. */
export type BoardFit = Figures & { readonly doubt: Figures };

const ROUNDS = 3;
/** A figure this many standard deviations from zero is no accident. */
const SIGNIFICANT = 4;
const LEAST_ERROR_SPREAD = 0.005;

/** `links` join all of `nodes`, directly or through the reference clock. */
export function fitBoards(
  scenario: Scenario,
  tracks: Tracks,
  { nodes, links }: { nodes: readonly number[]; links: readonly Heard[] },
  startSpreadS: number,
): Map<number, BoardFit> {
  const evidence = ({ from, to, port, fit }: Heard, last?: (node: number) => Figures): Evidence => {
    const sent = from === undefined ? undefined : last?.(from);
    const lagS = last && sent ? last(to).startS - sent.startS : fit.lagS;
    const sender = from === undefined ? undefined : tracks.get(from);
    const sighting = { scenario, receiver: tracks.get(to) as Track, port, sender };
    const normal = weighedEquations(sighting, lagS);
    return { from, to, normal, lagS, fromError: sent?.error ?? fit.fromError };
  };
  const about = (last?: (node: number) => Figures): System =>
    new System(
      nodes,
      links.map((link) => evidence(link, last)),
      startSpreadS,
    );

  let system = about();
  let open = system.solve();
  const found = (node: number): Figures => system.figures(open.values, node);
  const doubt = (node: number): Figures => system.figures(open.doubts, node);
  for (let round = 1; round < ROUNDS; round++) open = (system = about(found)).solve();

  // A board that hardly steered shows little of its step. It is then taken to be like the others.
  const shown = (node: number): number => {
    const size = Math.abs(found(node).error);
    return size > SIGNIFICANT * doubt(node).error ? size : 0;
  };
  const planned = flawsOf(scenario).errorPercent / 100;
  const usual = Math.max(LEAST_ERROR_SPREAD, planned / Math.sqrt(3), median(nodes.map(shown)));
  const { values } = system.solve((node) => Math.max(usual, shown(node)));
  return new Map(
    nodes.map((node) => [node, { ...system.figures(values, node), doubt: doubt(node) }]),
  );
}
