import { upgradeToHttps } from '../https.js';
import { settings } from '../settings.js';

function lookUp(written: string, preferMp4: boolean): Promise<string> {
  const url = upgradeToHttps(written);
  return settings().archiveUrl
    ? import('./archive.js').then((archive) => archive.lookUp(url, preferMp4))
    : Promise.resolve(url);
}

/** Where the file that old content calls `url` really is. Everything that content names is loaded through this. */
export function locate(url: string): Promise<string> {
  return lookUp(url, false);
}

/** Like `locate`, but prefers the MP4 that `afterflash migrate --transcode` made of an FLV. */
export function locateVideo(url: string): Promise<string> {
  return lookUp(url, true);
}
