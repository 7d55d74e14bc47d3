import { codePages } from './code-pages/index.js';
import { damagedMovies } from './damaged-movies/index.js';
import type { Extension } from './extension.js';
import { externalInterface } from './external-interface/index.js';
import { initActions } from './init-actions/index.js';
import { localConnection } from './local-connection/index.js';
import { nineSlice } from './nine-slice/index.js';
import { playerVersion } from './player-version/index.js';
import { pluginMethods } from './plugin-methods/index.js';
import { printing } from './printing/index.js';
import { repeatSkipping } from './repeat-skipping/index.js';
import { sharedContext } from './shared-context/index.js';
import { tracedFonts } from './traced-fonts/index.js';
import { uploads } from './uploads/index.js';
import { video } from './video/index.js';

/** Hooks are called in this order. docs/architecture.md says what each extension is for. */
export const EXTENSIONS: readonly Extension[] = [
  repeatSkipping,
  sharedContext,
  tracedFonts,
  codePages,
  playerVersion,
  nineSlice,
  pluginMethods,
  externalInterface,
  localConnection,
  video,
  uploads,
  printing,
  initActions,
  damagedMovies,
];
