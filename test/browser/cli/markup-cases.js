// Old markup, with the file that it plays and the XML that it hands to that movie. `$` is a folder of the case's own.
// `present` lists files that exist and must not be chosen.
const FLASH = 'type="application/x-shockwave-flash"';
const CLASS_ID = 'classid="clsid:D27CDB6E-AE6D-11cf-96B8-444553540000"';

export const MARKUP_CASES = [
  { name: 'FutureSplash', markup: '<embed src="$/a.spl">', plays: 'a.spl' },
  { name: 'a script with a type', markup: `<embed ${FLASH} src="$/play.php?f=a">`, plays: 'play.php' },
  { name: 'a script without one', markup: '<embed src="$/play.php?f=a.swf">', present: ['play.php'] },
  {
    name: 'src against movie',
    markup: `<object ${CLASS_ID}><param name="movie" value="$/movie.swf"><param name="src" value="$/src.swf"></object>`,
    plays: 'src.swf',
    present: ['movie.swf'],
  },
  {
    name: 'an embed against its object',
    markup: `<object ${CLASS_ID}><param name="movie" value="$/outer.swf"><embed src="$/inner.swf"></object>`,
    plays: 'inner.swf',
    present: ['outer.swf'],
  },
  {
    name: 'an embed whose file is lost',
    markup: `<object ${CLASS_ID}><param name="movie" value="$/outer.swf"><embed src="$/lost.swf"></object>`,
    plays: 'outer.swf',
  },
  {
    name: 'a param inside another element',
    markup: `<object ${CLASS_ID}><center><PARAM NAME="Movie" VALUE=" $/a.swf "></center></object>`,
    plays: 'a.swf',
  },
  { name: 'another plugin', markup: '<embed type="video/quicktime" src="$/a.swf">', present: ['a.swf'] },
  { name: 'a fallback for video', markup: '<video><embed src="$/a.swf"></video>', present: ['a.swf'] },
  { name: 'noscript', markup: '<noscript><embed src="$/a.swf"></noscript>', present: ['a.swf'] },
  {
    name: 'escape()',
    markup: '<embed src="$/a.swf" flashvars="x=$/caf%E9.xml">',
    plays: 'a.swf',
    xml: 'café.xml',
  },
  {
    name: 'UTF-8',
    markup: '<embed src="$/a.swf" flashvars="x=$/caf%C3%A9.xml">',
    plays: 'a.swf',
    xml: 'café.xml',
  },
  {
    name: '%u',
    markup: '<embed src="$/a.swf" flashvars="x=$/%u042F+1.xml">',
    plays: 'a.swf',
    xml: 'Я 1.xml',
  },
  { name: 'a query string', markup: '<embed src="$/a.swf?x=$/q.xml">', plays: 'a.swf', xml: 'q.xml' },
  {
    name: 'flashvars on the outer object only',
    markup: `<object ${CLASS_ID}><param name="FlashVars" value="x=$/o.xml"><object ${FLASH} data="$/a.swf"></object></object>`,
    plays: 'a.swf',
    xml: 'o.xml',
  },
];
