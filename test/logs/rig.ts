import { Simulation } from '../../simulation/index.js';
import { boards } from './support.js';

/** The rig's sockets are not in the order of its `cc-config.json`. */
const SOCKETS = [6, 1];

/** A simulated run, stored as bittide-hardware stores a real one. The last file is cut short. */
export function recordAsTheRigDoes() {
  const run = new Simulation(boards('complete:3', 'actuator.errorPercent=5'));
  const { plant } = run;
  const records: Buffer[][] = [[], [], []];
  run.loop.polls$.subscribe(({ node, sample, correction }) => {
    if (correction.poll % 10 !== 9) return;
    const record = Buffer.alloc(52);
    record.writeBigUInt64LE(BigInt(Math.floor(125e6 * plant.nowS + plant.leadFrames(node))));
    record.writeUInt32LE(Math.floor(plant.nowS / 0.005), 8);
    record.writeUInt32LE(Math.floor(125e6 * (plant.nowS % 0.005)), 12);
    record.writeInt32LE(correction.correctionPpt / 1e4, 20);
    SOCKETS.forEach((socket, port) => record.writeInt32LE(sample.counter[port], 24 + 4 * socket));
    records[node].push(record);
  });
  while (run.advance());
  records[2].push(Buffer.alloc(7));
  const config = {
    callisto: { gain: 2e-8 },
    topology: [
      'complete',
      [
        [1, 2],
        [0, 2],
        [0, 1],
      ],
      {},
    ],
  };
  const samples = records.map((all, node) => [`cc-samples-${node}.bin`, Buffer.concat(all)]);
  const files: Record<string, string | Buffer> = {
    'cc-config.json': JSON.stringify(config),
    ...Object.fromEntries(samples),
  };
  const lastCounters = SOCKETS.map((socket) => records[0].at(-1)!.readInt32LE(24 + 4 * socket));
  return { files, draw: plant.draw, lastCounters };
}
