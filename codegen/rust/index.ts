import { code, comment } from '../print/text.js';
import type { Build, Target } from '../target.js';
import { example } from './example.js';
import { library } from './library.js';
import { selfTest } from './selftest.js';

const manifest = ({ banner }: Build): string => code`
${comment(banner, '#')}

[package]
name = "reframe"
version = "0.1.0"
description = "A reframing controller for one node of a bittide network"
edition = "2021"
rust-version = "1.63"
publish = false`;

export const rust: Target = {
  title: 'Rust',
  phased: true,
  files: {
    'Cargo.toml': manifest,
    'src/lib.rs': library,
    'examples/firmware.rs': example,
    'tests/selftest.rs': selfTest,
  },
  commands: {
    'self-test': 'cargo test --release',
    example: 'cargo run --release --example firmware',
  },
  suite: [
    'The crate is clean under clippy, and an optimised build with overflow checks has no panic.',
  ],
  trusts: ['Your Rust compiler and processor.'],
};
