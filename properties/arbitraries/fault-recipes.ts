/** Faults in terms that fit any network. Times and sizes are shares of the plan's own figures. */
import fc from 'fast-check';
import type { Fault } from '../../plant/network.js';
import { mostly } from './hardware.js';

export interface FaultRecipe {
  readonly kind: Fault['kind'];
  readonly target: number;
  /** Strike where the fault before did, or next to it, to make flaps, slips and overlaps. */
  readonly place: 'anywhere' | 'same' | 'opposite' | 'next';
  readonly bothWays: boolean;
  /** At power-on, it makes a late node or a late controller. The last four go by the fault before. */
  readonly when:
    'after boot' | 'in boot' | 'power-on' | 'during' | 'at once' | 'soon' | 'recovered';
  readonly whenPercent: number;
  readonly length: 'brief' | 'one frame' | 'frames' | 'blip' | 'glitch' | 'long' | 'forever';
  readonly lengthPercent: number;
  readonly pace: 'tolerated' | 'quiet step' | 'too fast' | 'step';
  readonly sizePercent: number;
  /** It repeats, each time as its links are due back. */
  readonly times: number;
}

export interface FaultPlot {
  readonly recipes: readonly FaultRecipe[];
  /** Every oscillator drifts as fast as the plan allows, from then on. A lasting one goes as far too. */
  readonly warmRoom: 'never' | 'after boot' | 'power-on' | 'lasting';
  /** Each fault is moved, made rarer or left out, until the contract calls the whole run routine. */
  readonly routine: boolean;
  /** The first node is wired backwards. */
  readonly reversed: boolean;
  /** The run goes on for this many boots after the faults. With none, it ends by itself. */
  readonly tailBoots: number;
}

export const NO_FAULTS: FaultPlot = {
  recipes: [],
  warmRoom: 'never',
  routine: false,
  reversed: false,
  tailBoots: 0,
};

/** A limit is tested at the limit. */
const percent = fc.oneof(fc.integer({ min: 1, max: 100 }), fc.constant(100));

const recipe = (only: Partial<FaultRecipe> = {}): fc.Arbitrary<FaultRecipe> =>
  fc
    .record<FaultRecipe>({
      kind: fc.constantFrom(
        ...(['link-down', 'link-stall', 'node-down', 'drift'] as const).flatMap((kind) => [
          kind,
          kind,
        ]),
        'actuator-stuck',
        'polls-missed',
        'controller-restart',
      ),
      target: fc.nat(999),
      place: fc.constantFrom('anywhere', 'anywhere', 'anywhere', 'same', 'opposite', 'next'),
      bothWays: fc.constantFrom(false, false, true),
      when: fc.constantFrom(
        ...(['after boot', 'soon', 'recovered'] as const).flatMap((when) => [when, when]),
        'during',
        'at once',
        'in boot',
        'power-on',
      ),
      whenPercent: fc.oneof(fc.nat(100), fc.nat(100), fc.nat(3)),
      length: fc.constantFrom(
        'one frame',
        'brief',
        'brief',
        'frames',
        'frames',
        'blip',
        'glitch',
        'long',
        'long',
        'forever',
      ),
      lengthPercent: percent,
      pace: fc.constantFrom('tolerated', 'quiet step', 'too fast', 'step'),
      sizePercent: fc.tuple(percent, fc.boolean()).map(([size, down]) => (down ? -size : size)),
      times: mostly(fc.constant(1), 7, fc.integer({ min: 2, max: 40 })),
    })
    .map((drawn) => ({ ...drawn, ...only }));

const several = (most: number, item: fc.Arbitrary<FaultRecipe>): fc.Arbitrary<FaultRecipe[]> =>
  fc.array(item, { minLength: 1, maxLength: most, size: 'max' });

/** In a long history every fault heals, or there would soon be no network left to strike. */
const healing = recipe().map((drawn): FaultRecipe => ({
  ...drawn,
  length: drawn.length === 'forever' || drawn.length === 'long' ? 'blip' : drawn.length,
  when: drawn.when === 'in boot' || drawn.when === 'power-on' ? 'soon' : drawn.when,
}));

const MOST_FAULTS = 30;
const slip = recipe({ kind: 'link-stall', length: 'frames', place: 'same', when: 'soon' });
const glitch = recipe({ kind: 'link-down', length: 'blip', when: 'soon' });
const reboot = recipe({ kind: 'node-down', length: 'brief', place: 'next', when: 'recovered' });

/** Where the loss splits the network, the islands meet again at different frequencies. */
const parting = fc.tuple(
  fc.oneof(
    recipe({ kind: 'link-down', bothWays: true, length: 'long', when: 'after boot' }),
    recipe({ kind: 'node-down', length: 'long' }),
  ),
  recipe({ kind: 'drift', pace: 'step', length: 'forever', place: 'opposite', when: 'during' }),
);

const histories = fc.oneof(
  { arbitrary: several(1, recipe()), weight: 30 },
  { arbitrary: several(5, recipe()), weight: 50 },
  { arbitrary: parting, weight: 6 },
  { arbitrary: several(8, slip), weight: 7 },
  { arbitrary: several(8, glitch), weight: 5 },
  { arbitrary: several(MOST_FAULTS, healing), weight: 4 },
  { arbitrary: several(MOST_FAULTS, reboot), weight: 1 },
);

/** One at a time, and of the kinds that the plan rides out. */
const routineRecipe = fc
  .tuple(recipe({ when: 'recovered' }), fc.boolean())
  .map(([drawn, step]): FaultRecipe => {
    const usual = ['link-down', 'link-stall', 'node-down', 'drift'].includes(drawn.kind);
    return {
      ...drawn,
      kind: usual ? drawn.kind : 'link-down',
      pace: step ? 'quiet step' : 'tolerated',
    };
  });

const warmRooms = fc.constantFrom<FaultPlot['warmRoom']>('after boot', 'power-on');
const tailBoots = mostly(fc.constant(0), 24, fc.integer({ min: 5, max: 40 }));

const plots = (recipes: fc.Arbitrary<FaultRecipe[]>, routine: boolean): fc.Arbitrary<FaultPlot> =>
  fc.record({
    recipes,
    warmRoom: mostly(fc.constant('never'), 5, warmRooms),
    routine: fc.constant(routine),
    reversed: routine ? fc.constant(false) : mostly(fc.constant(false), 49, fc.constant(true)),
    tailBoots,
  });

export const faultPlots: fc.Arbitrary<FaultPlot> = fc.oneof(
  { arbitrary: plots(several(4, routineRecipe), true), weight: 24 },
  { arbitrary: plots(histories, false), weight: 15 },
  { arbitrary: fc.constant<FaultPlot>({ ...NO_FAULTS, warmRoom: 'lasting' }), weight: 1 },
);
