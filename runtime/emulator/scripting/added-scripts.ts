import { type Tag, TagCode } from '../../swf/tags.js';

/** Scripts of ours, and what makes a movie use them. */
export interface AddedScripts {
  tags: readonly Tag[];
  /** Returns an equally long body for a tag of the movie, or undefined to keep it. */
  edit?: (tag: Tag) => Uint8Array | undefined;
}

export function combined(all: readonly AddedScripts[]): Required<AddedScripts> {
  return {
    tags: all.flatMap(({ tags }) => tags),
    edit({ code, body }) {
      let edited: Uint8Array | undefined;
      for (const { edit } of all) edited = edit?.({ code, body: edited ?? body }) ?? edited;
      return edited;
    },
  };
}

export function abcTags(compiled: readonly string[]): Tag[] {
  return compiled.map((base64) => ({
    code: TagCode.DoAbc,
    body: new Uint8Array([...atob(base64)].map((character) => character.charCodeAt(0))),
  }));
}
