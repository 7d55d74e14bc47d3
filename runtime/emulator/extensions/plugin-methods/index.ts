// What the plugin's methods and the params `play` and `loop` need inside a movie. runtime/scripting/ has the page's side.
// Checked by test/browser/bridge/plugin-methods.spec.ts.
import { TagCode } from '../../../swf/tags.js';
import { HELPER_TAG, holdingTag } from '../../scripting/avm1-helper.js';
import { changingMovies } from '../extension.js';

export const pluginMethods = changingMovies('plugin-methods', ({ holdTimeline, loop = true }) => ({
  prepare({ avm, tags }, role) {
    const isScripted = role === 'embedded' && avm === 1;
    return {
      scripts: isScripted ? [HELPER_TAG] : undefined,
      firstTags: isScripted && holdTimeline ? [holdingTag()] : undefined,
      playsOnce:
        !loop && role !== 'child' && tags.filter(({ code }) => code === TagCode.ShowFrame).length > 1,
    };
  },
}));
