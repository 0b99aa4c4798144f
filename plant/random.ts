/**
 * Numbers in [0, 1), fixed by a seed and a purpose. Each purpose has its own stream, so setting one
 * node's offset does not change any other draw. Stored scenarios depend on these exact values.
 */
export function randomStream(seed: number, purpose: string): () => number {
  const stream = new RandomStream(seed, purpose);
  return () => stream.uniform();
}

/** The same streams, for the inner loop. */
export class RandomStream {
  /** In an array, because a field would box any value beyond 31 bits. */
  private readonly state = new Int32Array(new ArrayBuffer(4));

  constructor(seed: number, purpose: string) {
    let state = mix(mix(seed >>> 0) ^ Math.floor(seed / 2 ** 32));
    for (let at = 0; at < purpose.length; at++) state = mix(state + purpose.charCodeAt(at));
    this.state[0] = state;
  }

  /** In [0, 1). */
  uniform(): number {
    return (this.next() >>> 0) * 2 ** -32;
  }

  /** In [−1, 1). */
  signed(): number {
    return this.next() * 2 ** -31;
  }

  /** Any 32 bits, with a sign. Unlike a fraction, that passes between functions without a box. */
  next(): number {
    return mix((this.state[0] = (this.state[0] + (0x9e3779b9 | 0)) | 0));
  }
}

/** Multiplies and shifts until every bit of the result depends on every bit of the value. */
function mix(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}
