// `afterflash export` runs this in each page, ahead of the page's own scripts. It is not among the web files.
import { RECORDER } from '../../recorder.js';
import { PageRecorder } from './page-recorder.js';
import { keepPageOpen } from './stage.js';

// The command never calls a frame's recorder, so the movies in frames never start.
Object.defineProperty(globalThis, RECORDER, { value: new PageRecorder() });
keepPageOpen();
