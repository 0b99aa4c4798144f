//! Answers the polls on standard input. device.ts gives the format.
use reframe::{Controller, Input, PORTS};
use std::array::from_fn;
use std::io::{stdin, stdout, Read, Result, Write};

fn main() -> Result<()> {
    let (mut polls, mut answers) = (Vec::new(), Vec::new());
    stdin().read_to_end(&mut polls)?;
    let mut controller = Controller::new();
    for poll in polls.chunks(4 * (2 + 5 * PORTS)) {
        let word = |at: usize| i32::from_le_bytes(from_fn(|byte| poll[4 * at + byte]));
        match word(0) {
            1 => controller = Controller::new(),
            2 => controller = Controller::resume(word(1)),
            _ => {}
        }
        let out = controller.step(&Input {
            counter: from_fn(|p| word(2 + 5 * p)),
            link_up: from_fn(|p| word(3 + 5 * p) != 0),
            buffer_error: from_fn(|p| word(4 + 5 * p) != 0),
            #[cfg(stamped)]
            lead: from_fn(|p| word(5 + 5 * p)),
            #[cfg(stamped)]
            has_stamp: from_fn(|p| word(6 + 5 * p) != 0),
        });
        let node = [out.state as i32, out.correction_ppt, out.steps];
        let ports = (0..PORTS).flat_map(|p| [out.midpoint[p], out.carry_data[p].into()]);
        #[cfg(stamped)]
        let time = [out.time_offset];
        #[cfg(not(stamped))]
        let time = [0];
        answers.extend(node.into_iter().chain(ports).chain(time).flat_map(i32::to_le_bytes));
    }
    stdout().write_all(&answers)
}
