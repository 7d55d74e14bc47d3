// `afterflash export` runs this in each page, ahead of the page's own scripts. It is not among the web files.
import { RECORDER } from '../../recorder.js';
import { PageRecorder } from './page-recorder.js';
import { keepPageOpen } from './stage.js';

// In a frame, the recorder is never asked for anything, which keeps that frame's movies from starting.
Object.defineProperty(globalThis, RECORDER, { value: new PageRecorder() });
keepPageOpen();
