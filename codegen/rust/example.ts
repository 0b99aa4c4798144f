import { aboutExample, examplePolls } from '../print/example.js';
import { code, comment } from '../print/text.js';
import type { Build } from '../target.js';

const readStamp = code`
// The sender's time on the newest frame, plus the link's flight, less this node's time.
// These neighbours' times were 1,000 frames ahead at the start.
lead: [counter.wrapping_add(1000).wrapping_sub(self.time_offset); PORTS],
has_stamp: [true; PORTS],`;

export const example = ({ banner, parameters }: Build): string => code`
${comment(aboutExample, '//!')}
${comment(banner, '//!')}

use reframe::{Controller, Input, Output, POLL_FRAMES, PORTS};

#[derive(Default)]
struct Board {
    correction_ppt: i64,
    ${['lead_picoframes: i64,', parameters.stamped === 1 && 'time_offset: i32,']}
}

impl Board {
    /// Wait for a timer that counts \`POLL_FRAMES\` ticks of the clock that is being steered.
    fn wait_for_poll(&mut self) {
        self.lead_picoframes += (1_000_000 - self.correction_ppt) * i64::from(POLL_FRAMES);
    }

    /// Latch every counter at one instant, and clear the error flags as they are read.
    fn read(&self) -> Input {
        let counter = (self.lead_picoframes / 1_000_000_000_000) as i32;
        Input {
            counter: [counter; PORTS],
            link_up: [true; PORTS],
            ${['buffer_error: [false; PORTS],', parameters.stamped === 1 && readStamp]}
        }
    }

    /// Steer the clock. Real hardware also takes \`carry_data\` and \`midpoint\` here: a buffer is half
    /// full when its counter is at the midpoint, and stores frames only while it carries.
    fn apply(&mut self, out: &Output) {
        ${[
          parameters.stamped === 1 && 'self.time_offset = out.time_offset;',
          parameters.stepPpt === 0
            ? 'self.correction_ppt = out.correction_ppt.into();'
            : 'self.correction_ppt += i64::from(out.steps * reframe::PULSE_PPT);',
        ]}
    }
}

fn main() {
    let mut board = Board::default();
    let mut controller = Controller::new();
    let mut shown = None;
    for poll in 0..${examplePolls(parameters)} {
        board.wait_for_poll();
        let out = controller.step(&board.read());
        board.apply(&out);

        if shown.replace(out.state) != Some(out.state) {
            println!("poll {poll}: {:?}", out.state);
        }
    }
}`;
