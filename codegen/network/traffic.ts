/** What a board sends, and how it checks what it receives: with stamps, and without. */
import { code } from '../print/text.js';

export interface Traffic {
  /** How many words of 32 bits make a frame. */
  readonly words: number;
  /** Members of the board. */
  readonly methods: string;
}

export const numbered: Traffic = {
  words: 1,
  methods: code`
// A frame is the number of the tick that sent it.
void offer() {}

Link::Frame outgoing(int) { return {0, uint32_t(tick), {uint32_t(tick)}}; }

void present(int, const Link::Frame &) {}

void check(int, Link &link, bool valid, const uint32_t *frame) {
  if (!valid) return;
  if (link.was_valid && uint32_t(tick) - frame[0] != link.latency) link.wrong++;
  link.latency = tick - frame[0];
  link.measure(frame[0]);
}`,
};

export const scheduled: Traffic = {
  words: 3,
  methods: code`
// A frame holds the program's value, the sender's time, and the number of the tick that sent it.
void offer() {
  for (size_t at = 0; at < outputs.size(); at++) {
    const uint32_t frame[] = {program.send(outputs[at]->index, node.node_time), node.node_time, uint32_t(tick + 1)};
    memcpy(words(node.send_frame) + WORDS * at, frame, sizeof frame);
  }
}

Link::Frame outgoing(int at) {
  Link::Frame frame{0, uint32_t(tick), {}, bool(node.tx_stamp)};
  memcpy(frame.words, words(node.tx_frame) + WORDS * at, sizeof frame.words);
  return frame;
}

void present(int port, const Link::Frame &frame) {
  set_bit(node.rx_stamp, port, frame.stamp);
  memcpy(words(node.flight_frames) + port, &inputs[port]->plan.flight_frames, 4);
}

void check(int port, Link &link, bool valid, const uint32_t *frame) {
  const bool stamp = bit(node.frame_stamp, port);
  program.receive(link.index, node.node_time, valid && !stamp ? frame[0] : 0);
  if (!valid) return;
  const uint32_t sent = frame[stamp ? 0 : 1];
  link.latency = node.node_time - sent;
  if (int32_t(link.latency) != link.plan.logical_latency || stamp != (sent % STAMP_FRAMES == 0)) link.wrong++;
  if (!stamp) link.measure(frame[2]);
}`,
};
