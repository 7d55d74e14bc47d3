import { execFile } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import {
  appendFileSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { deflateSync, gzipSync } from 'node:zlib';

const COMMAND = fileURLToPath(new URL('../dist/cli/afterflash.js', import.meta.url));
/** On Linux, `maxRSS` starts at the size of the process that started this one, and `VmHWM` does not. */
const PRINT_PEAK_MEMORY = `data:text/javascript,${encodeURIComponent(String.raw`
  import { readFileSync } from 'node:fs';
  const peak = () => process.platform === 'linux'
    ? /VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1]
    : process.resourceUsage().maxRSS;
  process.on('exit', () => console.log('peak', peak()));
`)}`;

/**
 * @param {number} code
 * @param {Buffer} body
 */
function tag(code, body) {
  const header = Buffer.alloc(6);
  header.writeUInt16LE((code << 6) | 0x3f);
  header.writeUInt32LE(body.length, 2);
  return Buffer.concat([header, body]);
}

/** A compressed 300 x 250 movie of about 8 KB: a picture, and 100 frames that each name clickTAG. */
function movie() {
  const stage = Buffer.from('70000bb800009c4000186400', 'hex');
  const frame = [
    tag(12, Buffer.from('\x96\x0a\x00\x00clickTAG\x00\x17\x00', 'latin1')),
    tag(1, Buffer.alloc(0)),
  ];
  const body = Buffer.concat([
    stage,
    tag(21, randomBytes(8000)),
    ...Array(100).fill(frame).flat(),
    Buffer.alloc(2),
  ]);
  const header = Buffer.from('CWS\x08\0\0\0\0', 'latin1');
  header.writeUInt32LE(body.length + 8, 4);
  return Buffer.concat([header, deflateSync(body)]);
}

/** @param {number} number */
function page(number) {
  return Buffer.from(
    `<!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.0 Transitional//EN" "http://www.w3.org/TR/xhtml1/DTD/xhtml1-transitional.dtd">
<html><head><meta http-equiv="Content-Type" content="text/html; charset=windows-1252"><title>Bannière ${number}</title>
<script src="http://cdn.example/swfobject/2.2/swfobject.js"></script>
<script>swfobject.embedSWF("Banner.swf", "banner", "300", "250", "8", false, { clickTAG: "http://shop.example/${number}" });</script>
</head><body><table>${'<tr><td><font face="Arial">Campaign</font></td><td>Notes on this banner</td></tr>\n'.repeat(10)}</table>
<div id="banner"><img src="BACKUP.gif" alt="Banner ${number}"></div></body></html>`,
    'latin1',
  );
}

/** @param {number} number */
function presentorDocument(number) {
  /** @param {number} nr */
  const slide = (nr) => `<slide nr="${nr}" duration="5">
<slideitem filetype="image"><filename>Backup.gif</filename><duration>5</duration><endXMOVE>-20</endXMOVE></slideitem>
<slideitem filetype="text"><showtext>Offer ${number}</showtext><textfieldwidth>200</textfieldwidth></slideitem>
</slide>`;
  return `<banner><maskwidth>300</maskwidth><maskheight>250</maskheight>${[1, 2, 3].map(slide).join('')}</banner>`;
}

/**
 * A folder for each banner. Of every five, three are a page with a movie, one a bare movie, one a Presentor XML.
 * @param {string} folder
 * @param {number} banners
 */
function writeArchive(folder, banners) {
  const swf = movie();
  const picture = randomBytes(2000);
  for (let number = 0; number < banners; number++) {
    const home = join(folder, `client-${Math.floor(number / 100)}`, `banner-${number}`);
    mkdirSync(home, { recursive: true });
    writeFileSync(join(home, 'backup.gif'), picture);
    if (number % 5 === 4) writeFileSync(join(home, 'contents.xml'), presentorDocument(number));
    else writeFileSync(join(home, 'banner.swf'), swf);
    if (number % 5 < 3) writeFileSync(join(home, 'index.html'), page(number));
  }
  return banners;
}

/**
 * @param {string} url
 * @param {string} type
 * @param {Buffer} body
 */
function warcRecord(url, type, body) {
  const block = Buffer.concat([Buffer.from(`HTTP/1.1 200 OK\r\nContent-Type: ${type}\r\n\r\n`), body]);
  const head = `WARC/1.0\r\nWARC-Type: response\r\nWARC-Target-URI: ${url}\r\nWARC-Date: 2009-06-01T12:00:00Z\r\nContent-Length: ${block.length}\r\n\r\n`;
  // Random bytes do not shrink, so storing them gives the same file much sooner.
  return gzipSync(Buffer.concat([Buffer.from(head), block, Buffer.from('\r\n\r\n')]), { level: 0 });
}

/**
 * A gzipped WARC: one video of a quarter of its size, then banners that each have a page, a movie and a picture.
 * @param {string} path
 * @param {number} size
 */
function writeWarc(path, size) {
  const [swf, picture] = [movie(), randomBytes(300_000)];
  writeFileSync(
    path,
    warcRecord('http://video.example/long.flv', 'video/x-flv', Buffer.alloc(size / 4, picture)),
  );
  let banners = 0;
  for (; statSync(path).size < size; banners++) {
    const home = `http://client-${banners % 50}.example/banner-${banners}`;
    const records = [
      warcRecord(`${home}/show.php?id=${banners}`, 'text/html', page(banners)),
      warcRecord(`${home}/Banner.swf?v=2`, 'application/x-shockwave-flash', swf),
      warcRecord(`${home}/BACKUP.gif`, 'image/gif', picture),
    ];
    appendFileSync(path, Buffer.concat(records));
  }
  return banners;
}

/**
 * Runs the built command on the source that `write` makes, which returns how many banners it holds.
 * @param {(source: string) => number} write
 */
async function measure(write) {
  const folder = mkdtempSync(join(tmpdir(), 'afterflash-bench-'));
  try {
    const [source, out] = [join(folder, 'source'), join(folder, 'out')];
    const banners = write(source);
    const start = performance.now();
    const call = [
      '--import',
      PRINT_PEAK_MEMORY,
      COMMAND,
      'migrate',
      source,
      out,
      '--click-url',
      'https://example.com/',
    ];
    const { stdout } = await promisify(execFile)(process.execPath, call);
    const seconds = (performance.now() - start) / 1000;
    const { summary } = JSON.parse(readFileSync(join(out, 'afterflash-report.json'), 'utf8'));
    if (summary.pages + summary.generatedPages !== banners || summary.errors > 0)
      throw new Error(`Migrating ${banners} banners went wrong: ${JSON.stringify(summary)}`);
    return {
      banners,
      seconds,
      peakMegabytes: (Number(/** @type {RegExpExecArray} */ (/peak (\d+)/.exec(stdout))[1]) * 1024) / 1e6,
    };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Times the built command on a generated archive, and on one ten times its size. */
export async function measureMigrate(banners = 5000) {
  const base = await measure((source) => writeArchive(source, banners));
  const tenTimes = await measure((source) => writeArchive(source, banners * 10));
  return { ...base, tenTimes, timeRatio: tenTimes.seconds / base.seconds };
}

/** Times the built command on a generated WARC. It needs three times `size` free in the temporary folder. */
export function measureWarc(size = 2_000_000_000) {
  return measure((source) => writeWarc(source, size));
}
