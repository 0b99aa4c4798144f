/** Every mechanical mutant of a definition. It imports nothing, so the tests can load it too. */

const OPPOSITES = {
  add: (node) => ({ ...node, op: 'subtract' }),
  subtract: (node) => ({ ...node, op: 'add' }),
  negate: ({ operand }) => operand,
  difference: (node) => ({ ...node, left: node.right, right: node.left }),
};
const COMPARISONS = ['less', 'atMost', 'equal'];

const isNode = (value) => typeof value === 'object' && value !== null;

/** Puts `to` wherever that very object stands, as an edit to its line of source would. */
function replace(tree, from, to) {
  if (tree === from) return to;
  if (!isNode(tree)) return tree;
  const entries = Object.entries(tree).map(([key, part]) => [key, replace(part, from, to)]);
  return Array.isArray(tree) ? entries.map(([, part]) => part) : Object.fromEntries(entries);
}

/** Each object of the tree once, with the phase or action in which it is first met. */
function collect(tree, place, found) {
  if (!isNode(tree) || found.has(tree)) return;
  found.set(tree, place);
  for (const part of Object.values(tree))
    collect(part, tree.op === 'phase' ? tree.name : place, found);
}

function editOf(node) {
  if (node.op === 'set' || node.op === 'send')
    return ['drop a statement', { op: 'note', text: 'Dropped.' }];
  if (node.op in OPPOSITES) return ['flip a sign', OPPOSITES[node.op](node)];
  if (COMPARISONS.includes(node.op)) return ['flip a comparison', { op: 'not', operand: node }];
}

/** `apply` gives the mutated definition. The order is the same on every run. */
export function mutantsOf(definition) {
  const { poll, actions } = definition;
  const named = Object.values(actions).flatMap(Object.entries);
  const found = new Map();
  for (const [name, block] of [...named, ['poll', poll]]) collect(block, name, found);
  const mutant = (kind, place, node, to) => ({
    kind,
    place,
    node,
    apply: () => ({ ...definition, ...replace({ poll, actions }, node, to) }),
  });
  return [
    ...named.map(([name, block]) => mutant('empty an action', name, block, [])),
    ...[...found].flatMap(([node, place]) => {
      const [kind, to] = editOf(node) ?? [];
      return kind ? mutant(kind, place, node, to) : [];
    }),
  ];
}
