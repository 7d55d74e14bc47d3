import { movieElements } from '../../runtime/markup/flash-elements.js';
import { type Params, paramsByFile, sourceOf } from '../../runtime/markup/params.js';
import { playMovie, type RunningMovie } from '../../runtime/movie/play-movie.js';
import { pageOrigin } from '../../runtime/script-access.js';
import { describeFile, describeMovie } from '../describe.js';
import { showAlternative } from './alternative.js';
import { layOut, prepareBox, wrapAlternativeText } from './box.js';
import { passFocus } from './focus.js';
import { claimNames } from './names.js';
import { partnerOf } from './embed-replacement.js';
import { hideVideoSiteUrl } from './video-site-url.js';

/** The params whose change makes an element that is put back into the page start afresh. */
const RESTARTING_PARAMS = ['data', 'flashvars', 'wmode', 'allowscriptaccess', 'allownetworking'];

/** One movie's box in the page, with the elements hidden behind it. */
export interface PlacedMovie {
  /** Starts the movie that the markup now describes, unless that one has started already. */
  play(): RunningMovie | undefined;
  stop(): void;
}

export function placeMovie(box: HTMLElement): PlacedMovie {
  let stage = prepareBox(box);
  let running: RunningMovie | undefined;
  let playing = '';
  let undo: (() => void)[] = [];

  function stop(): void {
    running?.stop();
    for (const step of undo) step();
    undo = [];
  }

  function play(): RunningMovie | undefined {
    wrapAlternativeText(box);
    const embed = partnerOf(box);
    const handles = embed ? [box, embed] : movieElements(box);
    handles.forEach(hideVideoSiteUrl);
    const [params, ...others] = paramsByFile(handles) as [Params, ...Params[]];
    const wanted = RESTARTING_PARAMS.map((name) => params.get(name)).join('\n');
    // The page wipes the stage when it sets the object's innerHTML.
    if (wanted === playing && stage.parentNode === box) return running;
    if (playing || stage.parentNode !== box) stage = prepareBox(box);
    stop();
    playing = wanted;
    if (!sourceOf(params)) return (running = undefined);
    running = playMovie({
      container: stage,
      description: {
        ...describeMovie(params, document.baseURI, pageOrigin()),
        otherFiles: others.map((other) => describeFile(other, document.baseURI, pageOrigin())),
      },
      showAlternative(code) {
        const isShown = showAlternative(box, code);
        if (isShown) stop();
        return isShown;
      },
    });
    for (const handle of handles) running.addHandle(handle);
    undo = [
      layOut(box, stage, handles.slice(1)),
      passFocus(box, stage, running.started),
      ...claimNames(box, handles),
    ];
    return running;
  }

  return { play, stop };
}
