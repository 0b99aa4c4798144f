/** When each link that is not carrying is due back. */
import type { Span } from '../../plant/frames/history.js';
import type { Simulation } from '../../simulation/index.js';
import { bootDisturbance, episodesOf, type Episode } from './episodes.js';
import { idleSpells, startedS, viabilityAt, wasHealthy } from './past.js';
import { slippedOut } from './slips.js';

/** A spell in which a link did not carry. */
export interface Wait extends Span {
  readonly link: number;
  /** The plan allows it `allowedS` from then. Infinity while a fault keeps the link out. */
  readonly sinceS: number;
  readonly allowedS: number;
}

/** A reason for a link not to carry, from `fromS` until `toS` and for `allowedS` after that. */
interface Hold extends Span {
  readonly allowedS: number;
  /** A link that stops later than this has stopped for something else. */
  readonly overS: number;
  /** A glitch of another link, which can delay a boot but not the end of a glitch. */
  readonly slight?: boolean;
}

/** Every spell, but for the first of a link that came up in an undisturbed boot. */
export function waitsOf(run: Simulation): Wait[] {
  const { plant, plan } = run;
  const episodes = episodesOf(run);
  const disturbed = bootDisturbance(run) !== undefined;
  const changesS = episodes
    .filter(({ kind, split }) => split || kind === 'pause')
    .flatMap(({ fromS }) => (fromS <= plant.nowS ? [fromS] : []));
  // Only a split or a pause can leave a healthy link unable to carry.
  const momentsS = [
    ...new Set([startedS(run), ...episodes.flatMap(({ fromS, toS }) => [fromS, toS])]),
  ]
    .filter((atS) => atS <= plant.nowS && changesS.some((firstS) => firstS <= atS))
    .sort((a, b) => a - b);
  const viable = momentsS.map((atS) => viabilityAt(run, atS));

  return plant.wires.flatMap((wire, link) => {
    const spells = idleSpells(wire).filter(
      ({ toS }, spell) => spell > 0 || disturbed || toS === Infinity,
    );
    if (spells.length === 0) return [];
    const blocked = momentsS.flatMap((fromS, at): Hold[] => {
      const healthy = wasHealthy(wire, fromS);
      const toS = momentsS.at(at + 1) ?? Infinity;
      const allowedS = Math.max(plan.mergeS, plan.recoveryS);
      return viable[at][link] || !healthy ? [] : [{ fromS, toS, allowedS, overS: toS }];
    });
    const holds = [...episodes.flatMap((episode) => holdsOn(run, episode, link)), ...blocked];
    // Nothing holds the links into a node that never steers again, so they may stop at any time.
    // So may one whose own slips have used up its room.
    const unheldS = episodes.find(
      ({ kind, toS, links }) => kind === 'pause' && toS === Infinity && links.includes(link),
    )?.fromS;
    return spells.map((spell) => {
      const { fromS } = spell;
      const unheld = fromS > (unheldS ?? Infinity) || slippedOut(run, link, fromS);
      const own = unheld ? [{ fromS, toS: fromS, allowedS: plan.recoveryS, overS: fromS }] : [];
      const all = [...holds, ...own].sort((a, b) => a.fromS - b.fromS);
      return { ...spell, link, ...deadline(run, spell, all) };
    });
  });
}

function holdsOn({ plant, plan }: Simulation, episode: Episode, link: number): Hold[] {
  const { kind, fromS, toS, allowedS, overS, inBoot, split, links } = episode;
  const lastS = (atS: number): number => (inBoot ? Math.max(atS, plan.bootS) : atS);
  const takesOut = kind !== 'pause' && links.includes(link);
  if (takesOut || kind === 'upset') return [{ fromS, toS: lastS(toS), allowedS, overS }];

  const { from, to } = plant.graph;
  const feeds = links.some((other) => to[other] === from[link] || to[other] === to[link]);
  if (!(inBoot || split || feeds || kind === 'pause')) return [];
  // To any other link, what matters is that the network changed: once, and then back.
  const slight = kind === 'glitch' && !inBoot && !episode.unseen;
  return [fromS, toS]
    .filter((atS) => atS < Infinity)
    .map((atS) => {
      const dueS = lastS(atS) + allowedS;
      return { fromS: atS, toS: lastS(atS), allowedS, overS: Math.min(overS, dueS), slight };
    });
}

/** A fault that strikes before a link is due puts it off. One that strikes later cannot. */
function deadline(
  { plan }: Simulation,
  spell: Span,
  holds: readonly Hold[],
): Pick<Wait, 'sinceS' | 'allowedS'> {
  const startS = spell.fromS === 0 ? plan.bootS : spell.fromS;
  const open: Hold[] = [];
  let due = { sinceS: startS, allowedS: plan.recoveryS };
  for (const hold of holds) {
    if (hold.fromS > Math.max(startS, Math.min(spell.toS, due.sinceS + due.allowedS))) break;
    if (hold.overS < spell.fromS) continue;
    open.push(hold);
    const weighty = open.filter(({ slight }) => !slight);
    if (weighty.length === 0) continue;
    // Failures that overlap can leave a node at a frequency of its own, so they have an island's time.
    const alone =
      open.length === 1 || (weighty.length === 1 && weighty[0].allowedS <= plan.rejoinS);
    due = (alone ? weighty : open)
      .map(({ toS, allowedS }) => ({
        sinceS: toS,
        allowedS: alone ? allowedS : Math.max(allowedS, plan.mergeS),
      }))
      .reduce((a, b) => (a.sinceS + a.allowedS >= b.sinceS + b.allowedS ? a : b));
  }
  return due;
}
