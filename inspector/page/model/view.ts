import { batch, computed, signal } from '@preact/signals';
import { earliest, type Violation } from '../../../properties/monitors/verdict.js';
import type { Recording } from '../../recording/recorder.js';
import type { LoggedTransition, Subject } from '../../recording/transitions.js';
import { Camera } from './camera.js';
import { countWhile, History, type Moment } from './history.js';
import { Player } from './player.js';
import { searchFor } from './search.js';
import { clamp, Zoom } from './zoom.js';

export type LogFilter = 'nodes' | 'all' | 'selected';

export type Tab = 'properties' | 'plan' | 'latencies';

const filters: Record<LogFilter, (view: View, transition: LoggedTransition) => boolean> = {
  nodes: (_, { link }) => link === undefined,
  all: () => true,
  selected: ({ scope: { value } }, { node, link }) =>
    value.link === undefined ? node === value.node : link === value.link,
};

let views = 0;

/** One run, and where its viewer is in it: the cursor, the selection and the zoom. */
export class View implements Moment {
  readonly id = ++views;
  readonly history: History;
  readonly durationS: number;
  readonly reframeS: number | undefined;
  readonly zoom: Zoom;
  readonly player: Player = new Player(this);
  readonly selection = signal<Subject>({ node: 0 });
  readonly overlay = signal<Recording>();
  readonly filter = signal<LogFilter>('nodes');
  readonly search = signal('');
  readonly linearOffsets = signal(false);
  /** With stamps, the times take the gain's place unless this is set. */
  readonly prefersGain = signal(false);
  /** The statechart is listed with its conditions, and not drawn. */
  readonly listsRules = signal(false);
  readonly camera = new Camera();
  readonly tab = signal<Tab>('properties');
  /** The second cursor, which differences are measured from. */
  readonly mark = signal<Moment>();

  /** A port that was reached from its node's list. That list then stays as it is. */
  private readonly visited = signal<Subject>();
  /** Whose transitions are those of "the selection". */
  readonly scope = computed<Subject>(() => {
    const selected = this.selection.value;
    return selected === this.visited.value ? { node: selected.node } : selected;
  });

  /** The places of the transitions that the log lists, and that stepping stops at. */
  readonly listed = computed(() => {
    const passes = filters[this.filter.value];
    const isFound = searchFor(this.search.value, this.history);
    return this.history.transitions.flatMap((each, place) =>
      passes(this, each) && isFound(each) ? [place] : [],
    );
  });

  // Kept apart, so that what shows only states is left alone while the cursor is between changes.
  private readonly cursorS = signal(0);
  private readonly cursorTaken = signal(0);

  constructor(readonly recording: Recording) {
    const { durationS, properties, plan } = recording.result;
    this.history = new History(recording);
    this.durationS = durationS;
    this.reframeS = this.history.firstS('reframing');
    this.zoom = new Zoom(durationS);
    if (!plan.certified) this.tab.value = 'plan';

    const violation = earliest(properties.flatMap((property) => property.violation ?? []));
    // Without a failure to show, open where things are moving: just after a fault or the reframe.
    const eventS = earliest(recording.faults.map(({ startS }) => ({ timeS: startS })))?.timeS;
    if (violation && !recording.partial) this.showViolation(violation);
    else this.seek((eventS ?? this.reframeS ?? durationS) + durationS / 50);
  }

  get overlayName(): string | undefined {
    const strategy = this.overlay.value?.scenario.controller.strategy;
    return strategy && (this.recording.log ? 'as planned' : `${strategy} strategy`);
  }

  /** Only a simulated run knows its links' latencies and its nodes' times. */
  get isStamped(): boolean {
    return this.recording.result.plan.latencies !== null && !this.recording.log;
  }

  get tabs(): Tab[] {
    return this.isStamped ? ['properties', 'plan', 'latencies'] : ['properties', 'plan'];
  }

  get timeS(): number {
    return this.cursorS.value;
  }

  /** How many transitions have happened at the cursor. */
  get taken(): number {
    return this.cursorTaken.value;
  }

  /** How many of those the log lists. */
  get listedTaken(): number {
    const { taken } = this;
    return countWhile(this.listed.value, (place) => place < taken);
  }

  seek(timeS: number, taken?: number): void {
    batch(() => {
      this.cursorS.value = clamp(timeS, 0, this.durationS);
      this.cursorTaken.value = taken ?? this.history.takenBy(this.timeS);
      this.zoom.reveal(this.timeS);
    });
  }

  placeMark(timeS: number): void {
    const atS = clamp(timeS, 0, this.durationS);
    this.mark.value = { timeS: atS, taken: this.history.takenBy(atS) };
  }

  toggleMark(): void {
    this.mark.value = this.mark.value ? undefined : { timeS: this.timeS, taken: this.taken };
  }

  nudge(direction: 1 | -1): void {
    this.seek(this.timeS + (direction * this.zoom.spanS) / 100);
  }

  /** Moves to the next listed transition, or the one before. */
  step(direction: 1 | -1): void {
    const listed = this.listed.value;
    const latest = this.listedTaken - 1;
    const passed = latest >= 0 && this.history.transitions[listed[latest]].timeS < this.timeS;
    const at = direction < 0 && passed ? latest : latest + direction;
    if (at < 0) this.seek(0, 0);
    else if (at < listed.length) this.showTransition(listed[at]);
  }

  showTransition(place: number): void {
    const { timeS, node, link } = this.history.transitions[place];
    this.player.pause();
    this.seek(timeS, place + 1);
    if (this.filter.value === 'selected' && this.scope.value.link === undefined)
      this.visit({ node, link });
    else this.selection.value = { node, link };
  }

  /** Selects a node or one of its ports, and lists the transitions of the whole node. */
  visit(subject: Subject): void {
    batch(() => (this.selection.value = this.visited.value = subject));
  }

  /** Gives a way back to the cursors and the selection as they are now. */
  bookmark(): () => void {
    const [{ timeS, taken }, mark, selection, visited] = [
      this,
      this.mark.value,
      this.selection.value,
      this.visited.value,
    ];
    return () =>
      batch(() => {
        this.seek(timeS, taken);
        [this.mark.value, this.selection.value, this.visited.value] = [mark, selection, visited];
      });
  }

  /** Undefined if it is the whole network's. */
  subjectOf({ node, link }: Violation): Subject | undefined {
    if (link !== undefined) return this.history.portOf(link);
    return node === undefined ? undefined : { node };
  }

  showViolation(violation: Violation): void {
    this.player.pause();
    this.seek(violation.timeS);
    this.selection.value = this.subjectOf(violation) ?? this.selection.value;
  }

  selectNext(direction: 1 | -1): void {
    const { size } = this.history.graph;
    this.selection.value = { node: (this.selection.value.node + direction + size) % size };
  }

  /** Stays where the viewer was before an edit, if the network is the same. */
  resume(before: View): void {
    this.filter.value = before.filter.value;
    this.search.value = before.search.value;
    this.linearOffsets.value = before.linearOffsets.value;
    this.prefersGain.value = before.prefersGain.value;
    this.listsRules.value = before.listsRules.value;
    if (this.recording.result.plan.certified && this.tabs.includes(before.tab.value))
      this.tab.value = before.tab.value;
    const [old, now] = [before, this].map(({ recording }) => recording.scenario.topology);
    if (JSON.stringify(old) !== JSON.stringify(now)) return;
    this.selection.value = before.selection.value;
    this.visited.value = before.visited.value;
    this.camera.aim(before.camera.shot.value);
    if (before.mark.value) this.placeMark(before.mark.value.timeS);
    const { spanS, period } = before.zoom;
    if (spanS < before.durationS) this.zoom.show(period.value.fromS, spanS);
    this.seek(before.timeS);
  }
}
