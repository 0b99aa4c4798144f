/** Which transitions a search finds. */
import type { LoggedTransition } from '../../recording/transitions.js';
import type { History } from './history.js';

type Test = (transition: LoggedTransition) => boolean;

const fold = (text: string): string =>
  text
    .normalize()
    .toLowerCase()
    .replace(/\s*(->|→)\s*/g, '→')
    .trim();

/** Every word must match. One that is a node's name means that node, so `1` does not find `12`. */
export function searchFor(text: string, history: History): Test {
  const phrase = fold(text);
  if (phrase === '') return () => true;
  const { size, from, to } = history.graph;
  const nodes = Array.from({ length: size }, (_, node) => fold(history.nameOf({ node })));
  const links = history.linkNames.map(fold);

  const testOf = (word: string): Test => {
    if (nodes.includes(word)) return ({ node }) => nodes[node] === word;
    if (word.includes('→')) {
      // Either end may be left out, and so may its port.
      const ends = word.split('→');
      const fits = links.map((name, link) =>
        [from, to].every((end, at) =>
          ['', nodes[end[link]], name.split('→')[at]].includes(ends[at]),
        ),
      );
      return ({ link }) => link !== undefined && fits[link];
    }
    return ({ node, link, to: state, event, reason }) =>
      `${link === undefined ? nodes[node] : links[link]}\n${state}\n${event}\n${reason}`
        .toLowerCase()
        .includes(word);
  };

  const [words, whole] = [phrase.split(/\s+/).map(testOf), testOf(phrase)];
  // A name or a reason may have spaces in it.
  return (transition) =>
    words.every((test) => test(transition)) || (words.length > 1 && whole(transition));
}
