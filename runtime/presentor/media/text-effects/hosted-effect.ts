import { parametersForOriginal } from '../../effects/layers.js';
import type { ContentContext } from '../../context/item-content.js';
import { hosted } from '../swf/host.js';
import type { Launch } from '../swf/item-player.js';
import type { MovieFile } from '../swf/movie-file.js';

/** Runs an effect in our host movie, at the engine's frame rate if that is known. */
export function throughHost(
  context: ContentContext,
  engine: MovieFile | undefined,
  file: MovieFile,
  otherText?: string,
): Launch {
  const effect = context.item.effect!;
  const variables = parametersForOriginal(effect);
  if (effect.variationName) variables.set('variationname', effect.variationName);
  // Last, because setting it may be what starts the effect.
  variables.delete('showtext');
  variables.set('showtext', otherText ?? effect.text);
  const frameRate = engine?.swf.frameRate || context.frameRate;
  return hosted(context, { file, frameRate, variables, scale: effect.rescale });
}
