/** The names that the IAB and the large ad networks gave to their sizes. */
const AD_SIZES: Record<string, string> = {
  '88x31': 'Micro Bar',
  '120x60': 'Button 2',
  '120x90': 'Button 1',
  '120x240': 'Vertical Banner',
  '120x600': 'Skyscraper',
  '125x125': 'Square Button',
  '160x600': 'Wide Skyscraper',
  '180x150': 'Rectangle',
  '200x200': 'Small Square',
  '234x60': 'Half Banner',
  '240x400': 'Vertical Rectangle',
  '250x250': 'Square',
  '300x100': '3:1 Rectangle',
  '300x250': 'Medium Rectangle',
  '300x600': 'Half Page',
  '300x1050': 'Portrait',
  '320x50': 'Mobile Leaderboard',
  '320x100': 'Large Mobile Banner',
  '336x280': 'Large Rectangle',
  '468x60': 'Full Banner',
  '720x300': 'Pop-Under',
  '728x90': 'Leaderboard',
  '970x90': 'Super Leaderboard',
  '970x250': 'Billboard',
};

export function adSizeOf({ width = 0, height = 0 }: { width?: number; height?: number }): string | undefined {
  return AD_SIZES[`${Math.round(width)}x${Math.round(height)}`];
}
