/** What the search may do to a node. A long move ends as soon as a chart changes state. */
import type { ControllerParameters } from '../../machines/index.js';
import type { Scout } from './scout.js';

export type Move = (scout: Scout) => void;

/** A move that has changed no state by then is given up, to keep the self-test short. */
const MOST_TURNS = 1600;

const wait: Move = (scout) => scout.hold(scout.longestWait + 2);

/** Links from `first` up to `end` go down, or come up. */
const flip =
  (first: number, end?: number): Move =>
  (scout) => {
    const { linkUp, counter, lead } = scout.input;
    linkUp.fill(1 - linkUp[first], first, end);
    counter.fill(0, first, end);
    lead.fill(0, first, end);
    scout.hold(1);
  };

/** Each move is made in full, whatever the one before has changed. */
const inTurn =
  (...moves: Move[]): Move =>
  (scout) =>
    moves.forEach((move) => {
      scout.moved = false;
      move(scout);
    });

const bufferError: Move = (scout) => {
  scout.input.bufferError[0] = 1;
  scout.hold(1);
  scout.input.bufferError[0] = 0;
};

/** The first link's sender changes its time, so that the lead is this, and the counter stays. */
const retime =
  (frames: number): Move =>
  (scout) => {
    scout.input.lead[0] = frames;
    scout.hold(1);
  };

/** A link's counter moves by `frames(turn)`, and then holds for `polls`. */
const stir =
  (
    port: number,
    turns: number,
    polls: number,
    frames: (turn: number) => number,
    exact = true,
  ): Move =>
  (scout) => {
    for (let turn = 0; turn < turns && scout.input.linkUp[port] === 1 && !scout.moved; turn++) {
      scout.input.counter[port] += frames(turn);
      scout.input.lead[port] += frames(turn);
      scout.hold(polls, exact);
    }
  };

export function movesFor(p: ControllerParameters, ports: number): Move[] {
  const jump = (frames: number, polls = 1): Move => stir(0, 1, polls, () => frames);
  // Slowly enough to be no slip.
  const creep = (port: number, frames: number): Move =>
    stir(port, Math.min(Math.abs(frames), MOST_TURNS), 2 ** (p.smoothShift + 1), () =>
      Math.sign(frames),
    );
  const restless = Math.max(p.marginFrames, p.calmFrames, p.rejoinFrames) + 1;
  // Once in each window, for as long as some timer could still run out.
  const fidget =
    (window: number): Move =>
    (scout) => {
      const polls = Math.max(1, window - 1);
      const turns = Math.min(MOST_TURNS, 2 + scout.longestWait / polls);
      stir(0, turns, polls, (turn) => (turn % 2 === 0 ? restless : -restless), false)(scout);
    };
  const stall = jump(-p.jumpFrames - 1);

  return [
    (scout) => scout.hold(1),
    wait,
    flip(0, 1),
    inTurn(flip(0, 1), wait, flip(0, 1)),
    bufferError,
    jump(p.jumpFrames),
    jump(p.jumpFrames + 1, 2),
    inTurn(stall, stall),
    // Away from its zero all through a reframe.
    stir(0, 32, Math.ceil((p.settlePolls + p.trimPolls) / 32), () => p.jumpFrames),
    creep(0, p.guardFrames + 2),
    creep(0, -p.guardFrames - 2),
    inTurn(creep(0, p.guardFrames - 1), wait),
    ...[p.windowPolls, p.calmPolls, p.rejoinPolls].map(fidget),
    ...(p.stamped === 1 ? [0, p.leadBandFrames + 1, -p.placeFrames - 1].map(retime) : []),
    ...(ports > 1 ? [flip(0), flip(1), creep(1, p.guardFrames + 2)] : []),
  ];
}
