/**
 * The inner loop's numbers lie in an array for each name. With a buffer of its own even a short
 * array never moves, so its address is compiled in, and arrays of one length share a bounds check.
 */
export const doubles = (length: number): Float64Array =>
  new Float64Array(new ArrayBuffer(8 * length));

export const integers = (length: number): Int32Array => new Int32Array(new ArrayBuffer(4 * length));

export const flags = (length: number): Uint8Array => new Uint8Array(new ArrayBuffer(length));
