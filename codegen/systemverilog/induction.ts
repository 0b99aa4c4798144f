/**
 * Yosys commands that prove the named assertions in order. All at once is too hard for its solver,
 * so each is proved alone, over `steps` cycles, and then taken as known.
 */
export const proveInTurn = (names: readonly string[], steps: number): string[] => [
  '# Each assertion is proved alone, and then taken as known.',
  ...names.flatMap((name) => [
    `select -assert-count 1 c:*${name}`,
    `sat -tempinduct -prove-asserts -set-assumes -initsteps ${steps - 1} -maxsteps ${steps} -verify t:$assert %n c:*${name}`,
    `chformal -assert2assume c:*${name}`,
  ]),
  'select -assert-none t:$assert',
];
