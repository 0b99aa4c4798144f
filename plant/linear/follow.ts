/** Rows of e^(−Lσ), for graphs too large to hold all of it. */
import { inDegrees, type Graph } from '../graph.js';
import { addScaled, largest } from './matrix.js';

/** Beyond this mean, the first Poisson weight would underflow. */
const MOST_MEAN = 400;
const NEGLIGIBLE_WEIGHT = 1e-13;

/** Follows row vectors through time. With P = I − L/d, e^(−Lσ) is a Poisson mixture of P's powers. */
export class RowFollower {
  private readonly from: Int32Array;
  private readonly to: Int32Array;
  private readonly staying: Float64Array;
  private readonly degree: number;

  constructor(graph: Graph) {
    const degrees = inDegrees(graph);
    this.degree = largest(degrees);
    this.from = Int32Array.from(graph.from);
    this.to = Int32Array.from(graph.to);
    this.staying = Float64Array.from(degrees, (own) => 1 - own / this.degree);
  }

  /** The longest time that a row can be followed for, with about this many visits to links. */
  timeFor(visits: number): number {
    return visits / (this.from.length + 2 * this.staying.length) / this.degree / 1.5;
  }

  /** row·e^(−L·time) */
  after(row: Float64Array, time: number): Float64Array {
    const pieces = Math.ceil((this.degree * time) / MOST_MEAN);
    const mean = (this.degree * time) / pieces;
    let sum = row;
    for (let piece = 0; piece < pieces; piece++) {
      let [power, next] = [sum.slice(), sum.slice()];
      sum = new Float64Array(row.length);
      let weight = Math.exp(-mean);
      for (let order = 1; order < mean || weight > NEGLIGIBLE_WEIGHT; weight *= mean / order++) {
        addScaled(sum, weight, power);
        this.step(power, next);
        [power, next] = [next, power];
      }
    }
    return sum;
  }

  /** `into` = row·P */
  private step(row: Float64Array, into: Float64Array): void {
    const { from, to, staying } = this;
    const share = 1 / this.degree;
    for (let node = 0; node < row.length; node++) into[node] = staying[node] * row[node];
    for (let link = 0; link < from.length; link++) into[from[link]] += share * row[to[link]];
  }
}

/** ‖row‖₁ */
export const sizeOf = (row: Float64Array): number =>
  row.reduce((sum, entry) => sum + Math.abs(entry), 0);
