/** For each file that is written: what is proved of it, by which command, and what is trusted. */
import { targets } from '../../codegen/index.js';

export interface Assurance {
  readonly file: string;
  readonly proved: readonly {
    readonly statement: string;
    /** To run in the folder. */
    readonly command: string;
    /** `generate` has run it. If not, nothing is proved until you do. */
    readonly done: boolean;
  }[];
  /** What is only tested, or taken for granted. */
  readonly trusted: string;
}

const { commands } = targets.systemverilog;

const ofTheC: Omit<Assurance, 'file'> = {
  proved: [
    {
      statement:
        'Your RV32IMC build does what the definition does, touches no other memory, and ends within a stated number of instructions.',
      command: 'reframe prove --certificate certificate-c.json --binary firmware.elf',
      done: false,
    },
  ],
  trusted:
    'The prover, the processor, and the firmware that calls it. On any other processor, or without that proof, the printer and your compiler too.',
};

const ofControllers: Readonly<Partial<Record<string, Omit<Assurance, 'file'>>>> = {
  'reframe.h': ofTheC,
  'reframe.c': ofTheC,
  'src/lib.rs': {
    proved: [],
    trusted: 'The printer and your compiler. That it is the definition is only tested.',
  },
  'reframe.sv': {
    proved: [
      {
        statement: 'Its outputs keep the safety assertions that are written in it.',
        command: commands['safety proof'],
        done: false,
      },
    ],
    trusted: 'The printer, Yosys and your tools. That it is the definition is only tested.',
  },
  'reframe_serial.sv': {
    proved: [
      {
        statement: 'Its program does what the definition does, over its instruction set.',
        command: 'reframe prove --certificate certificate-systemverilog.json --serial',
        done: true,
      },
      {
        statement: 'Its pipeline carries out that instruction set.',
        command: commands['pipeline proof'],
        done: false,
      },
    ],
    trusted:
      'The two provers, that they give the instructions the same meaning, the listing of the program, and your tools. Its long multiplication and division are only tested.',
  },
  'reframe_node.sv': {
    proved: [
      {
        statement:
          'With free-running clocks and a buffer of 4 frames, a frame that is given out as valid is the next one.',
        command: commands['buffer proof'],
        done: false,
      },
    ],
    trusted:
      'Yosys, your tools and your timing constraints. Deeper buffers, the poll timer, the step pulses and stamps are only tested.',
  },
};

const REST = 'It holds no part of the controller.';

/** What `generate` proves itself counts as done only if every proof held. */
export const assuranceOf = (paths: readonly string[], proofHolds: boolean): Assurance[] =>
  paths.map((file) => {
    const { proved = [], trusted = REST } = ofControllers[file] ?? {};
    return {
      file,
      proved: proved.map((each) => ({ ...each, done: each.done && proofHolds })),
      trusted,
    };
  });

export const isController = ({ file }: Assurance): boolean => file in ofControllers;
