/** Fits compiled code to the machine's pipeline, in which a jump is dear and nothing ever waits. */
import { IN_FLIGHT, isLabel, opposite, setsFlag } from './instructions.js';
import type { Instruction, Label, Line } from './instructions.js';

const idle: Instruction = { op: 'load', when: 'never' };

export function schedule(compiled: readonly Line[]): Line[] {
  let lines = compiled;
  for (let before = Infinity; lines.length < before;) {
    before = lines.length;
    lines = predicate(dropUnusedLabels(thread(lines)));
  }
  return spaceOut(lines);
}

/** A jump that lands on another goes straight to where that one leads. */
function thread(lines: readonly Line[]): Line[] {
  const landings = new Map<Label, Instruction>();
  let next: Instruction = idle;
  for (const line of lines.toReversed()) {
    if (!isLabel(line)) next = line;
    else landings.set(line, (next = line.label === '' ? next : idle));
  }
  return lines.map((line) => {
    const landing = !isLabel(line) && line.op === 'jump' && landings.get(line.target as Label);
    const onward = landing && landing.op === 'jump' && landing.when === 'always';
    return onward ? { ...line, target: landing.target } : line;
  });
}

function dropUnusedLabels(lines: readonly Line[]): Line[] {
  const used = new Set(lines.map((line) => !isLabel(line) && line.target));
  return lines.filter((line) => !isLabel(line) || line.label !== '' || used.has(line));
}

/** A jump over a few instructions becomes their condition, which is never slower. */
function predicate(lines: readonly Line[]): Line[] {
  const kept = [...lines];
  for (let at = kept.length - 1; at >= 0; at--) {
    const jump = kept[at];
    if (isLabel(jump) || jump.op !== 'jump') continue;
    const between = kept.slice(at + 1, Math.max(at, kept.indexOf(jump.target as Label)));
    const skipped = between.slice(0, between.findLastIndex((line) => !isLabel(line)) + 1);
    const fits = (line: Line, place: number): boolean =>
      !isLabel(line) &&
      line.when === 'always' &&
      line.turns === undefined &&
      (!setsFlag(line) || place === skipped.length - 1);
    const forward = kept.indexOf(jump.target as Label) > at;
    if (!forward || skipped.length > IN_FLIGHT + 1 || !skipped.every(fits)) continue;
    const when = opposite(jump.when);
    kept.splice(at, skipped.length + 1, ...skipped.map((line) => ({ ...line, when })));
  }
  return kept;
}

/** `later` would fetch its operand before `earlier` had changed it. */
function overtakes({ op, operand }: Instruction, earlier: Instruction): boolean {
  if (operand === undefined) return false;
  if (earlier.op === 'store') return op !== 'store' && operand.name === earlier.operand?.name;
  if (earlier.op === 'nextPort') return operand.mode === 'port' || operand.mode === 'pin';
  return earlier.op === 'count' && operand.mode === 'table';
}

/** Code that is reached by a jump needs no room, because the jump has emptied the pipeline. */
function spaceOut(lines: readonly Line[]): Line[] {
  const spaced: Line[] = [];
  let recent: Instruction[] = [];
  const push = (instruction: Instruction): void => {
    spaced.push(instruction);
    recent = [...recent, instruction].slice(-IN_FLIGHT);
  };
  let labels: Label[] = [];
  for (const line of lines) {
    if (isLabel(line)) {
      labels.push(line);
      continue;
    }
    while (recent.some((earlier) => overtakes(line, earlier))) push(idle);
    spaced.push(...labels);
    labels = [];
    push(line);
  }
  return spaced;
}
