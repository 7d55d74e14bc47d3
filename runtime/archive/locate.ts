/** Where the file that old content calls `url` really is. Everything that content names is loaded through this. */
export function locate(url: string): Promise<string> {
  return Promise.resolve(url);
}

/** Like `locate`, but prefers the MP4 that `afterflash migrate --transcode` made of an FLV. */
export function locateVideo(url: string): Promise<string> {
  return locate(url);
}
