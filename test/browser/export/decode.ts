// Reads exported files back with ffmpeg.
import { execFileSync } from 'node:child_process';
import { isNear } from '../../support/pixels.js';

const RATE = 44100;
const run = (program, args) => execFileSync(program, ['-v', 'error', ...args], { maxBuffer: 1 << 28 });

export function streamsOf(path) {
  const { streams, format } = JSON.parse(
    run('ffprobe', ['-show_streams', '-show_format', '-of', 'json', path]),
  );
  const ofType = (type) => streams.find((stream) => stream.codec_type === type);
  return { video: ofType('video'), sound: ofType('audio'), seconds: Number(format.duration) };
}

/** Every frame that the file holds. */
export function framesOf(path) {
  const { width, height } = streamsOf(path).video;
  const bytes = run('ffmpeg', [
    '-i',
    path,
    '-vsync',
    'passthrough',
    '-f',
    'rawvideo',
    '-pix_fmt',
    'rgba',
    '-',
  ]);
  const size = width * height * 4;
  return Array.from({ length: bytes.length / size }, (_, index) => {
    const data = bytes.subarray(index * size, (index + 1) * size);
    const at = (x, y) => [...data.subarray((y * width + x) * 4, (y * width + x + 1) * 4)];
    /** The x of each pixel of a row that is near a colour. */
    const row = (y, colour) => [...Array(width).keys()].filter((x) => isNear(at(x, y), colour, 70));
    return { width, height, data, at, row };
  });
}

export function soundOf(path) {
  const bytes = run('ffmpeg', [
    '-i',
    path,
    '-vn',
    '-af',
    'pan=mono|c0=c0',
    '-ar',
    String(RATE),
    '-f',
    'f32le',
    '-',
  ]);
  const samples = new Float32Array(new Uint8Array(bytes).buffer);
  return {
    /** The seconds at which sound follows at least half a second of quiet. */
    onsets() {
      const found = [];
      let last = -Infinity;
      samples.forEach((sample, index) => {
        if (Math.abs(sample) < 0.1) return;
        if (index - last > RATE / 2) found.push(index / RATE);
        last = index;
      });
      return found;
    },
    /** The amplitude of one pitch in the tenth of a second from `seconds`. */
    loudness(pitch, seconds) {
      const window = samples.subarray(seconds * RATE, (seconds + 0.1) * RATE);
      const along = (wave) =>
        window.reduce((sum, sample, index) => sum + sample * wave((2 * Math.PI * pitch * index) / RATE), 0);
      return (2 * Math.hypot(along(Math.sin), along(Math.cos))) / window.length;
    },
  };
}
