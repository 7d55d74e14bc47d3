import { item, slide, xml } from '../../support/presentor-xml.js';
import { expect } from '../presentor/banner.js';

export const MAGENTA = '#ff00ff';
export const MOVIES = '/movies/banner-items';
export const MEDIA = '/fixtures/media';

export const swf = (filename, values = {}) => item('swf', { filename, ...values });
export const video = (filename, values = {}) => item('video', { filename, ...values });
export const effect = (name, showtext, values = {}) =>
  item('texteffect', { filename: `${MOVIES}/effect_${name}.swf`, showtext, ...values });
export const oneSlide = (items, base) => xml(slide(items), base);

export const players = (page) => page.locator('afterflash-player');

export async function diagnostics(banner, code) {
  return (await banner.get('diagnostics')).filter((each) =>
    code ? each.code === code : each.severity !== 'info',
  );
}

/** Handlers for `site.add`: one that never answers, and one that sends the start of a file and then stalls or drops. */
export const hang = () => undefined;
export const partly = (bytes, length, then) => (request, response) => {
  response.writeHead(200, { 'content-length': bytes.length });
  response.write(
    bytes.subarray(0, length),
    () => then === 'drop' && setTimeout(() => response.destroy(), 200),
  );
};

/**
 * Taps all that the page sends to its speakers, through Web Audio or a media element. `loudness(pitch)` in the page
 * then gives the amplitude of one pitch.
 */
export function listen(page) {
  return page.addInitScript(() => {
    const analysers = new Map();
    const { connect } = AudioNode.prototype;
    AudioNode.prototype.connect = function (target, ...rest) {
      if (target instanceof AudioDestinationNode) {
        if (!analysers.has(this.context)) analysers.set(this.context, this.context.createAnalyser());
        connect.call(this, analysers.get(this.context));
      }
      return connect.call(this, target, ...rest);
    };
    let context;
    const tapped = new WeakSet();
    const { play } = HTMLMediaElement.prototype;
    HTMLMediaElement.prototype.play = function () {
      context ??= new AudioContext();
      if (!tapped.has(this)) context.createMediaElementSource(this).connect(context.destination);
      tapped.add(this);
      void context.resume();
      return play.call(this);
    };
    window.audioContexts = () => [...analysers.keys()];
    window.loudness = (pitch) => {
      let loudest = 0;
      for (const [{ sampleRate }, analyser] of analysers) {
        const samples = new Float32Array(analyser.fftSize);
        analyser.getFloatTimeDomainData(samples);
        let [real, imaginary] = [0, 0];
        samples.forEach((sample, index) => {
          const weighted = sample * (1 - Math.cos((2 * Math.PI * index) / samples.length));
          real += weighted * Math.cos((2 * Math.PI * pitch * index) / sampleRate);
          imaginary += weighted * Math.sin((2 * Math.PI * pitch * index) / sampleRate);
        });
        loudest = Math.max(loudest, (2 * Math.hypot(real, imaginary)) / samples.length);
      }
      return loudest;
    };
  });
}

/** The greatest amplitude of a pitch over a fifth of a second. The tones of the fixtures have about 0.12. */
export const loudness = (page, pitch) =>
  page.evaluate(async (pitch) => {
    let loudest = 0;
    for (let reading = 0; reading < 8; reading++) {
      loudest = Math.max(loudest, window.loudness(pitch));
      await new Promise((resolve) => setTimeout(resolve, 25));
    }
    return loudest;
  }, pitch);

const eventually = (page, pitch) =>
  expect.poll(() => loudness(page, pitch), { message: `${pitch} Hz`, intervals: [0] });
export const expectHeard = (page, pitch) => eventually(page, pitch).toBeGreaterThan(0.05);
export const expectUnheard = (page, pitch) => eventually(page, pitch).toBeLessThan(0.003);

/** Lets frames be drawn and any running audio clock advance, for a check that something does not happen. */
export const letTimePass = (page, seconds = 0.4) =>
  page.evaluate(async (seconds) => {
    const running = (window.audioContexts?.() ?? []).filter(({ state }) => state === 'running');
    const starts = running.map(({ currentTime }) => currentTime);
    const soundIsBehind = () =>
      running.some(
        ({ state, currentTime }, index) => state === 'running' && currentTime < starts[index] + seconds,
      );
    for (let frame = 0; frame < seconds * 60 || soundIsBehind(); frame++)
      await new Promise(requestAnimationFrame);
  }, seconds);
