import { failure } from '../../../diagnostics.js';
import type { ContentContext } from '../../context/item-content.js';
import { reportFile } from '../../context/files.js';
import { type Adopt, PLAYS_WITHOUT } from '../chosen-content.js';
import { hosted } from './host.js';
import { MovieContent } from './movie-content.js';
import { loadMovie } from './movie-file.js';

export async function loadSwfItem(context: ContentContext, adopt: Adopt): Promise<void> {
  const reference = context.item.file!;
  const file = await loadMovie(context.urls(reference.path), context).catch((error: unknown) =>
    // Reported even if the slide has left meanwhile.
    reportFile(context, reference, error, PLAYS_WITHOUT),
  );
  if (!file) return;
  const { width, height, truncated } = file.swf;
  if (truncated)
    reportFile(
      context,
      reference,
      failure('truncated-movie', 'It is cut off.', file.url),
      'Its whole frames play.',
    );
  // A loaded movie ran at the rate of the one that loaded it. Where that is unknown, its own is the best guess.
  const frameRate = context.engine?.frameRate || file.swf.frameRate || context.frameRate;
  const launch = hosted(context, { file, frameRate });
  const bounds = { x: 0, y: 0, width, height };
  // Catching up would cut off the start of its sound.
  await adopt(new MovieContent(context, { launch, bounds, catchesUp: 0, interactive: true }));
}
