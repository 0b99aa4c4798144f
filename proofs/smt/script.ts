import { WORD, type Term } from './term.js';

function literal({ sort, head }: Term): string {
  if (sort === WORD) return `(_ bv${Number(head) >>> 0} 32)`;
  return head.startsWith('-') ? `(- ${head.slice(1)})` : head;
}

/** SMT-LIB text that declares what the terms depend on, and nothing else, then asserts each. */
export function printScript(assertions: readonly Term[]): string {
  const lines = new Set<string>();
  const names = new Map<Term, string>();

  const name = (term: Term): string => {
    const { sort, head, operands } = term;
    if (term.isUnknown) {
      lines.add(`(declare-const ${head} ${sort})`);
      return head;
    }
    if (operands.length === 0) return literal(term);
    const known = names.get(term);
    if (known !== undefined) return known;
    const body = `(${head} ${operands.map(name).join(' ')})`;
    const fresh = `t${names.size}`;
    names.set(term, fresh);
    lines.add(`(define-fun ${fresh} () ${sort} ${body})`);
    return fresh;
  };

  const asserted = assertions.map((term) => `(assert ${name(term)})`);
  return [...lines, ...asserted].join('\n');
}
