import { code, comment } from '../print/text.js';
import { snake } from '../program/names.js';
import type { Pin } from '../program/pins.js';
import type { Build } from '../target.js';
import { aboutVectors, factorHex, hex } from '../vectors/format.js';
import { RESUME, type InputName, type Vector } from '../vectors/vector.js';

const isFlag = ({ type }: Pin): boolean => type === 'bool';

function row(vector: Vector, inputs: readonly Pin[]): string {
  const { polls, state, correctionPpt, digest } = vector;
  const lists = inputs.map(({ name }) => `[${vector[name as InputName].join(', ')}]`);
  return `(${[polls, state, correctionPpt, `0x${hex(digest)}`, ...lists].join(', ')}),`;
}

const field = (pin: Pin): string =>
  `${snake(pin.name)}${isFlag(pin) ? `: ${snake(pin.name)}.map(|flag| flag != 0)` : ''},`;

export const selfTest = ({
  banner,
  vectors,
  parameters,
  program: { inputs },
}: Build): string => code`
${comment(aboutVectors, '//!')}
${comment(banner, '//!')}

use reframe::{Controller, Input, PORTS};

/// Polls, state, correction and digest, then the members of the input.
type Vector = (i32, u8, i32, u32, ${inputs.map((pin) => `[${isFlag(pin) ? 'u8' : 'i32'}; PORTS]`).join(', ')});

#[rustfmt::skip]
static VECTORS: [Vector; ${vectors.length}] = [
    ${vectors.map((vector) => row(vector, inputs))}
];

fn mix(digest: u32, value: i32) -> u32 {
    (digest.rotate_left(5) ^ value as u32).wrapping_mul(0x${factorHex})
}

#[test]
fn matches_the_recording() {
    let mut controller = Controller::new();
    for (number, vector) in (1..).zip(&VECTORS) {
        let &(polls, state, correction_ppt, digest, ${inputs.map(({ name }) => snake(name)).join(', ')}) = vector;
        if polls == 0 {
            controller = Controller::new();
            continue;
        }
        if polls == ${RESUME} {
            controller = Controller::resume(correction_ppt);
            continue;
        }
        let input = Input {
            ${inputs.map(field)}
        };
        let mut seen = (0, 0, 0);
        for _ in 0..polls {
            let out = controller.step(&input);
            ${['let mut mixed = mix(mix(mix(seen.2, out.state as i32), out.correction_ppt), out.steps);', parameters.stamped === 1 && 'mixed = mix(mixed, out.time_offset);']}
            for (midpoint, carry_data) in out.midpoint.into_iter().zip(out.carry_data) {
                mixed = mix(mix(mixed, midpoint), carry_data.into());
            }
            seen = (out.state as u8, out.correction_ppt, mixed);
        }
        assert_eq!(seen, (state, correction_ppt, digest), "vector {number}");
    }
}`;
