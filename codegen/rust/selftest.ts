import { code, comment } from '../print/text.js';
import type { Build } from '../target.js';
import { aboutVectors, factorHex, hex } from '../vectors/format.js';
import { RESUME, type Vector } from '../vectors/recorder.js';

function row({ polls, state, correctionPpt, digest, ...input }: Vector): string {
  const lists = [input.counter, input.linkUp, input.bufferError].map(
    (all) => `[${all.join(', ')}]`,
  );
  return `(${[polls, state, correctionPpt, `0x${hex(digest)}`, ...lists].join(', ')}),`;
}

export const selfTest = ({ banner, vectors }: Build): string => code`
${comment(aboutVectors, '//!')}
${comment(banner, '//!')}

use reframe::{Controller, Input, PORTS};

/// Polls, state, correction and digest, then the counters, links up and buffer errors.
type Vector = (i32, u8, i32, u32, [i32; PORTS], [u8; PORTS], [u8; PORTS]);

#[rustfmt::skip]
static VECTORS: [Vector; ${vectors.length}] = [
    ${vectors.map(row)}
];

fn mix(digest: u32, value: i32) -> u32 {
    (digest.rotate_left(5) ^ value as u32).wrapping_mul(0x${factorHex})
}

#[test]
fn matches_the_recording() {
    let mut controller = Controller::new();
    for (number, vector) in (1..).zip(&VECTORS) {
        let &(polls, state, correction_ppt, digest, counter, link_up, buffer_error) = vector;
        if polls == 0 {
            controller = Controller::new();
            continue;
        }
        if polls == ${RESUME} {
            controller = Controller::resume(correction_ppt);
            continue;
        }
        let input = Input {
            counter,
            link_up: link_up.map(|flag| flag != 0),
            buffer_error: buffer_error.map(|flag| flag != 0),
        };
        let mut seen = (0, 0, 0);
        for _ in 0..polls {
            let out = controller.step(&input);
            let mut mixed = mix(mix(mix(seen.2, out.state as i32), out.correction_ppt), out.steps);
            for (midpoint, carry_data) in out.midpoint.into_iter().zip(out.carry_data) {
                mixed = mix(mix(mixed, midpoint), carry_data.into());
            }
            seen = (out.state as u8, out.correction_ppt, mixed);
        }
        assert_eq!(seen, (state, correction_ppt, digest), "vector {number}");
    }
}`;
