/** What tools other than the open simulators need of the RTL. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { generateCode } from '../../codegen/index.js';
import { needs } from '../support/tools.js';
import { small } from './support/bugs.js';
import { designs, lintedDesigns } from './support/designs.js';
import { workspace } from './support/workspace.js';

const sources = '*.sv examples/*.sv tests/*.sv';

test.each(lintedDesigns)('slang accepts every module: %s', async (name) => {
  needs('slang');
  const { run } = workspace('systemverilog', designs[name]);
  for (const defines of ['', '-DSERIAL -DFORMAL']) {
    expect(await run(`slang ${defines} ${sources}`)).toContain('Build succeeded: 0 errors');
  }
});

test('each generate loop has its keyword, and a genvar that is declared before it', () => {
  const text = Object.values(generateCode('systemverilog', small, [])).join('');
  expect(text).not.toContain('(genvar');
  const loops = [...text.matchAll(/(\S+)\n *(?:for|if) .* begin : g_/g)];
  expect(new Set(loops.map(([, before]) => before))).toEqual(new Set(['generate']));
});

test('the constraints name each register that another clock reaches', async () => {
  needs('yosys');
  const { folder, run } = workspace('systemverilog', small, null);
  const clockedBy = (clock: string) => `w:${clock} %co:+[CLK] %co:+[Q]`;
  const script = [
    'read_verilog -sv -defer reframe_node.sv; prep -flatten -top reframe_port; memory_map; opt -fast',
    `select -set reached ${clockedBy('rx_clk')} w:rx_clk %d w:* %i w:rx_up %u %coe* %co %co:+[Q]`,
    `select -write crossings @reached ${clockedBy('clk')} %i w:* %i`,
  ];
  await run(`yosys -q -p '${script.join('; ')}'`);
  const read = (path: string) => readFileSync(join(folder, path), 'utf8');
  const registers = read('crossings').match(/\w+$/gm)!.sort();
  expect(registers).toEqual(['caught', 'frame', 'steady']);
  for (const register of registers) {
    expect(read('constraints/reframe_port.xdc')).toContain(`${register}_reg[*]`);
    expect(read('constraints/reframe_node.sdc')).toMatch(new RegExp(`[|}]${register}[*\\\\]`));
  }
});

// Stand-ins for the vendors' commands show only that the files are Tcl, and what they ask for.
test.each([
  ['reframe_port.xdc', /^set_bus_skew .*sent_reg.*caught_reg.* 6\.400$/m],
  ['reframe_node.sdc', /^set_max_skew .*g_ports\[1\].port\|\*crossing\|sent.*caught.* 6\.400$/m],
])('%s limits the skew of the Gray code to 0.8 of a period', async (name, line) => {
  needs('tclsh');
  const standIns = [
    'proc unknown args { if {[string match set_* $args]} { puts $args }; return $args }',
    'proc foreach_in_collection {name all body} { uplevel set $name 1; uplevel $body }',
    'proc get_register_info args { return {g_ports[1].port|steady[0]} }',
    'proc get_collection_size args { return 1 }',
  ];
  const { run } = workspace('systemverilog', small, null);
  const script = `(echo '${standIns.join('\n')}'; cat constraints/${name}) > all.tcl`;
  expect(await run(`${script} && tclsh all.tcl`)).toMatch(line);
});
