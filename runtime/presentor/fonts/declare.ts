import { pageState } from '../../../bridge/page-state.js';
import { messageOf } from '../../diagnostics.js';
import type { BannerContext } from '../context/banner-context.js';

export interface DeclaredFace extends FontFaceDescriptors {
  /** A file's bytes, or the `src` of an `@font-face` rule. */
  source: Uint8Array<ArrayBuffer> | string;
}

/**
 * Gives a banner a family for as long as it plays, and returns it as CSS. A font inside a shadow root is ignored, so
 * it goes to the document, under a name that neither the page nor another banner uses.
 */
export function declareFamily(context: BannerContext, name: string, faces: DeclaredFace[]): string {
  const { bannerSignal, report } = context;
  const number = ++pageState('font count', () => ({ count: 0 })).count;
  const family = `afterflash-${number}-${name.replace(/\W+/g, '-')}`;
  for (const { source, ...descriptors } of bannerSignal.aborted ? [] : faces) {
    const face = new FontFace(family, source, { ...descriptors, display: 'swap' });
    document.fonts.add(face);
    bannerSignal.addEventListener('abort', () => document.fonts.delete(face));
    face.loaded.catch((error: unknown) => {
      const message = `The font "${name}" did not load, so another is used. ${messageOf(error)}`;
      report({ severity: 'warning', code: 'broken-file', message, file: context.model.file });
    });
  }
  return family;
}
