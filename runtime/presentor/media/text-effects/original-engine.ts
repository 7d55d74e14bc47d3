import { failure } from '../../../diagnostics.js';
import { download } from '../../../network/download.js';
import type { ContentContext } from '../../context/item-content.js';
import type { OriginalEngine } from '../../context/banner-context.js';
import { nextTimer } from '../lifetime.js';
import { type Launch, startItemPlayer } from '../swf/item-player.js';
import { loadMovie, type MovieFile, readMovie } from '../swf/movie-file.js';
import { cutDocument } from './cut-document.js';

/** In movie time, which does not advance during a download. */
const MAX_WAIT_SECONDS = 5;
/** The event loop tasks that Ruffle needs to load a file from memory. */
const SETTLING_TASKS = 4;

const engines = new WeakMap<OriginalEngine, Promise<MovieFile>>();

export function loadEngine(engine: OriginalEngine, context: ContentContext): Promise<MovieFile> {
  const { url, bytes } = engine;
  if (!engines.has(engine))
    engines.set(engine, bytes ? readMovie({ url, bytes }) : loadMovie([url], context));
  return engines.get(engine)!;
}

const fileName = (url: string): string =>
  unescape(url.replace(/[?#].*/, ''))
    .split(/[/\\]/)
    .pop()!
    .toLowerCase();

/** Runs the original engine on a document that holds only this item. */
export function throughEngine(
  context: ContentContext,
  engine: MovieFile,
  effect: MovieFile,
  otherText?: string,
): Launch {
  const { model, item } = context;
  const frameRate = engine.swf.frameRate || context.frameRate;
  const effectName = fileName(context.urls(item.file!.path)[0]!);
  return async (placement) => {
    const { signal } = placement;
    const asked = { document: false, effect: false };
    let downloads: Promise<unknown> = Promise.resolve();

    async function intercept(url: string): Promise<Uint8Array<ArrayBuffer> | undefined> {
      const name = fileName(url);
      if (name === effectName) {
        asked.effect = true;
        return effect.bytes;
      }
      if (name.endsWith('.xml') || name === fileName(model.file)) {
        asked.document = true;
        return new TextEncoder().encode(cutDocument(model, item, otherText));
      }
      if (context.permissions?.allowNetworking === 'none') return undefined;
      // Usually the stylesheet. If this fails, the player fetches the file itself and reports the failure.
      const file = download(url, { signal }).then(
        ({ bytes }) => bytes,
        () => undefined,
      );
      downloads = Promise.all([downloads, file]);
      return file;
    }

    const { url, bytes } = engine;
    const stage = { scale: 'noscale', salign: 'tl' };
    const player = await startItemPlayer(context, placement, {
      url,
      bytes,
      stage,
      intercept,
    });
    return {
      player,
      frameRate,
      async begin() {
        player.advance(0);
        for (let frame = 0; frame < MAX_WAIT_SECONDS * frameRate; frame++) {
          await downloads;
          await nextTimer(signal);
          const loading = asked.effect;
          for (let task = 0; loading && task < SETTLING_TASKS; task++) await nextTimer(signal);
          player.advance(1 / frameRate);
          if (loading) return;
        }
        throw failure('text-effect', `It never asked for ${asked.document ? 'the effect' : 'its XML'}.`, url);
      },
    };
  };
}
