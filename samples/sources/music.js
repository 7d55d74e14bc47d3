// A quiet loop of four chords, as raw 32-bit samples.

export const SAMPLE_RATE = 32000;
const BEAT = 0.375;
/** MIDI notes: D major 9, B minor 7, G major 7 and A with a suspended fourth. */
const CHORDS = [
  [50, 57, 64, 66, 69],
  [47, 54, 62, 66, 69],
  [43, 55, 62, 66, 71],
  [45, 57, 62, 64, 69],
];
const PATTERN = [1, 2, 3, 4, 3, 2, 4, 3, 1, 3, 2, 4];

export function musicSamples() {
  const bar = PATTERN.length * BEAT;
  const samples = new Float32Array(CHORDS.length * bar * SAMPLE_RATE);
  // A note's tail wraps round to the start, so the loop has no seam.
  const play = (note, start, length, volumeAt) => {
    const pitch = 2 * Math.PI * 440 * 2 ** ((note - 69) / 12);
    for (let sample = 0; sample < length * SAMPLE_RATE; sample++) {
      const time = sample / SAMPLE_RATE;
      const tone = Math.sin(pitch * time) + 0.25 * Math.exp(-time * 4) * Math.sin(2 * pitch * time);
      samples[(Math.round(start * SAMPLE_RATE) + sample) % samples.length] += tone * volumeAt(time);
    }
  };
  CHORDS.forEach((chord, index) => {
    const swell = (time) => 0.03 * Math.sin((Math.PI * time) / (bar + 1.5)) ** 2;
    for (const note of chord) play(note, index * bar, bar + 1.5, swell);
    PATTERN.forEach((step, beat) => {
      for (const echo of [0, 1, 2]) {
        const pluck = (time) => 0.09 * 0.35 ** echo * Math.min(1, time * 200) * Math.exp(-time * 3);
        play(chord[step] + 12, index * bar + (beat + echo * 1.5) * BEAT, 2.5, pluck);
      }
    });
  });
  return Buffer.from(samples.buffer);
}
