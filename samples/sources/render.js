// Renders the gallery's pictures, video and music: node samples/sources/render.js [part of a file name]
// It needs an ffmpeg with librsvg, libx264 and libmp3lame. The results are committed.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { auroraFrames, VIDEO } from './aurora.js';
import { orb, ribbons, shade, studio } from './backdrops.js';
import { musicSamples, SAMPLE_RATE } from './music.js';
import { deck, headphones, radio, record, toneArm } from './products.js';
import { cabin } from './scenes/cabin.js';
import { city } from './scenes/city.js';
import { coast } from './scenes/coast.js';
import { dunes } from './scenes/dunes.js';
import { forest } from './scenes/forest.js';
import { lake } from './scenes/lake.js';
import { planet } from './scenes/planet.js';

const samples = fileURLToPath(new URL('..', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'afterflash-art-'));

function ffmpeg(options, output, input) {
  execFileSync('ffmpeg', ['-v', 'error', '-y', ...options, '-bitexact', output], { input });
}

/** `filter` is an ffmpeg filter, for a crop or a smaller copy. */
const picture =
  (draw, filter = 'null') =>
  (output) => {
    const drawing = join(scratch, 'drawing.svg');
    writeFileSync(drawing, draw());
    const quality = output.endsWith('.jpg') ? '-q:v 3 -pix_fmt yuvj444p' : '-pred mixed';
    ffmpeg(['-i', drawing, '-vf', filter, ...quality.split(' ')], output);
  };
const thumbnail = (draw) => picture(draw, 'crop=1024:640:480:0,scale=64:40:flags=lanczos');
const tile = (draw) =>
  picture(draw, `crop=560:640:${draw === forest ? 600 : 860}:0,scale=280:320:flags=lanczos`);

function video(output) {
  const input = `-f rawvideo -pix_fmt rgb24 -s ${VIDEO.width}x${VIDEO.height} -r ${VIDEO.rate} -i -`;
  const codec = `-c:v libx264 -crf 23 -g ${VIDEO.rate * 2} -pix_fmt yuv420p -flvflags add_keyframe_index`;
  ffmpeg(`${input} ${codec}`.split(' '), output, auroraFrames());
}

function music(output) {
  ffmpeg(`-f f32le -ar ${SAMPLE_RATE} -ac 1 -i - -b:a 48k`.split(' '), output, musicSamples());
}

const FILES = {
  'meridian/images/lake.jpg': picture(lake),
  'meridian/images/dunes.jpg': picture(dunes),
  'meridian/images/coast.jpg': picture(coast),
  'meridian/images/cabin.png': picture(cabin, 'crop=1600:320:0:320'),
  'meridian/images/shade.png': picture(shade),
  'meridian/videos/aurora.flv': video,
  'meridian/mp3/theme.mp3': music,
  'banners/images/ribbons.jpg': picture(ribbons),
  'banners/images/orb.png': picture(orb),
  'banners/images/studio-teal.jpg': picture(studio('#06262e', '#0d5a5e', '#3fc4b0')),
  'banners/images/studio-blue.jpg': picture(studio('#101a45', '#24408f', '#6f9fff')),
  'banners/images/studio-plum.jpg': picture(studio('#2a0f33', '#6b2050', '#f0708a')),
};
for (const draw of [lake, dunes, coast]) {
  FILES[`meridian/images/thumb-${draw.name}.jpg`] = picture(draw, 'crop=520:520:900:40,scale=168:168');
}
for (const draw of [forest, city, planet]) FILES[`banners/images/${draw.name}.jpg`] = picture(draw);
for (const draw of [headphones, radio, record, deck, toneArm]) {
  FILES[`banners/images/${draw.name.toLowerCase()}.png`] = picture(draw);
}
[forest, city, dunes, planet, coast].forEach((draw, index) => {
  FILES[`banners/menuthumbnails/thumb${index + 1}.jpg`] = thumbnail(draw);
  FILES[`banners/images/tile-${draw.name}.jpg`] = tile(draw);
});

try {
  for (const [file, render] of Object.entries(FILES)) {
    if (!file.includes(process.argv[2] ?? '')) continue;
    console.log(file);
    mkdirSync(dirname(join(samples, file)), { recursive: true });
    render(join(samples, file));
  }
} finally {
  rmSync(scratch, { recursive: true });
}
