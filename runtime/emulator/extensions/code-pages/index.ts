import type { Extension } from '../extension.js';
import { LegacyText } from './legacy-text.js';

export const codePages: Extension = {
  name: 'code-pages',
  needs: [
    'encodingForLabel',
    'decode',
    'decodeUtf8',
    'bytesToAvm2String',
    'setUseCodepage',
    'fontFromTag',
    'glyphOfFont',
  ],
  start(options) {
    let text: LegacyText;
    return {
      install: ({ core }) => (text = new LegacyText(core, options)),
      downloaded: (bytes, contentType) => text.inspect(bytes, contentType),
    };
  },
};
