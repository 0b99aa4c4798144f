/** Compilers lay out the C's small helpers in many ways. Each call is brought back to one form. */
import type { Ledger } from '../parts/ledger.js';
import { A0 } from '../rv32/decode.js';
import type { Firmware } from '../rv32/firmware.js';
import type { Processor, StandIn } from '../rv32/processor.js';
import type { Value } from '../values/diagrams.js';
import type { Values } from '../values/values.js';

type Formula = (values: Values, a: Value, b: Value) => Value;

const min: Formula = (values, a, b) => values.pick(values.apply('slt', b, a), b, a);
const max: Formula = (values, a, b) => values.pick(values.apply('slt', b, a), a, b);
const clamp: Formula = (values, a, b) => max(values, min(values, a, b), values.apply('sub', 0, b));

/** A call runs the helper's code on two unknowns. If it gives the formula for all, it does for these. */
export function useHelpers(ledger: Ledger, firmware: Firmware, processor: Processor): void {
  const { values } = ledger;
  for (const [name, formula] of Object.entries({ min, max, clamp })) {
    const address = firmware.addressOf(name, true);
    if (address === undefined) continue;
    const standIn: StandIn = (thread) => {
      const [a, b] = thread.registers.splice(A0, 2, values.anything(), values.anything());
      const general = formula(values, thread.registers[A0](), thread.registers[A0 + 1]());
      const unknowns = thread.registers.slice(A0, A0 + 2);

      processor.standIns.delete(address);
      const end = processor.run(address, thread);
      processor.standIns.set(address, standIn);
      if (!end) return false;

      ledger.expect(`the result of ${name}`, end.when, end.registers[A0](), general);
      const result = formula(values, a(), b());
      // A caller may know that the second argument is left alone.
      const second = end.registers[A0 + 1] === unknowns[1] ? b : end.registers[A0 + 1];
      end.registers.splice(A0, 2, () => result, second);
      Object.assign(thread, end);
      return true;
    };
    processor.standIns.set(address, standIn);
  }
}
