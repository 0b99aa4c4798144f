/**
 * Numbers in [0, 1), fixed by a seed and a purpose. Each purpose has its own stream, so setting one
 * node's offset does not change any other draw. Stored scenarios depend on these exact values.
 */
export function randomStream(seed: number, purpose: string): () => number {
  let state = mix(mix(seed >>> 0) ^ Math.floor(seed / 2 ** 32));
  for (let at = 0; at < purpose.length; at++) state = mix(state + purpose.charCodeAt(at));
  return () => {
    state = (state + 0x9e3779b9) | 0;
    return mix(state) / 2 ** 32;
  };
}

/** Multiplies and shifts until every bit of the result depends on every bit of the value. */
function mix(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return (twice ^ (twice >>> 16)) >>> 0;
}
