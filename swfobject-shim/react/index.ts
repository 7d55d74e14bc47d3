// Lets a server component render the movie: React has no class components there.
'use client';

export {
  getFPVersion,
  isFPVersionSupported,
  ReactSWF,
  ReactSWF as default,
  type ReactSWFProps,
} from './react-swf.js';
