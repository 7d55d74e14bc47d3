export {
  getFPVersion,
  isFPVersionSupported,
  ReactSWF,
  ReactSWF as default,
  type ReactSWFProps,
} from './react-swf.js';
