// The forms in which people hold old Flash. In each, `page` shows COLOUR only if every file on the way is found.
import { gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { solidPng } from '../../../support/pixels.js';
import { chunked, legacyZip, projector, response, tar, wacz, warcGz, zip } from './containers.js';
import { action, bannerXml, doAction, getUrl, movie, presentorMovie, square } from './movies.js';

export const COLOUR = '#20a060';

const drawing = movie({ signature: 'CWS', tags: [square(COLOUR, 60)] });
const wrong = movie({ tags: [square('#ff0000', 60)] });
const loading = (url) => movie({ tags: [doAction(getUrl(url, '_level1'))] });
const push = (text) => action(0x96, [0], text);
/** Loads the movie that its `next` parameter names. */
const loadingNext = movie({ tags: [doAction(push('next'), [0x1c], push('_level1'), action(0x9a, [0x40]))] });
const slide = solidPng(200, 100, COLOUR);

const embed = (src) => `<embed type="application/x-shockwave-flash" src="${src}" width="120" height="80">`;
const page = (src, head = '', before = '') =>
  `<html><head>${head}</head><body>${before}${embed(src)}</body></html>`;
const HTML = { 'Content-Type': 'text/html' };

const WAYBACK_HEAD = `<script src="//archive.org/includes/analytics.js?v=1"></script>
<script>window.addEventListener('DOMContentLoaded', function () { archive_analytics.send_pageview({}) })</script>
<script src="/_static/js/bundle-playback.js?v=1"></script><script src="/_static/js/wombat.js?v=1"></script>
<script>window.RufflePlayer=window.RufflePlayer||{};</script><script src="/_static/js/ruffle/ruffle.js"></script>
<script>__wm.init("https://web.archive.org/web");</script>
<link rel="stylesheet" href="/_static/css/banner-styles.css?v=1">
<!-- End Wayback Rewrite JS Include -->`;
const WAYBACK_TOOLBAR = `<!-- BEGIN WAYBACK TOOLBAR INSERT -->
<div id="wm-ipp-base" style="height:300px"><img src="/_static/images/logo.png"></div><script>__wm.bt(1)</script>
<!-- END WAYBACK TOOLBAR INSERT -->`;
export const waybackPage = (src) => page(src, WAYBACK_HEAD, WAYBACK_TOOLBAR);

/** `files` are written to a folder, and `source` is the one of them to give, if not the folder. */
export const FORMS = {
  'one movie': {
    files: { 'ad.swf': loading('parts/child.swf'), 'parts/child.swf': drawing },
    source: 'ad.swf',
    page: 'ad.swf.html',
  },
  'one page': {
    files: { 'pages/a.html': page('../swf/Ad.swf'), 'swf/ad.swf': drawing },
    source: 'pages/a.html',
    page: 'pages/a.html',
  },
  'one Presentor XML': {
    files: { 'show.xml': bannerXml(['image', 'img/one.png']), 'img/one.png': slide },
    source: 'show.xml',
    page: 'show.xml.html',
  },
  'a zip of zips, with a movie under another name': {
    files: { 'all.zip': zip({ 'spring/300x250.zip': zip({ 'creative.bin': drawing }) }) },
    source: 'all.zip',
    page: 'spring/300x250/creative.bin.html',
  },
  'a tar.gz of a hosting account': {
    files: {
      'backup.tgz': gzipSync(
        tar({
          './home/public_html/en/index.html': page('/flash/a.swf'),
          './home/public_html/flash/a.swf': drawing,
        }),
      ),
    },
    source: 'backup.tgz',
    page: 'home/public_html/en/index.html',
  },
  'a WARC.gz': {
    files: {
      'crawl.warc.gz': warcGz([
        response('http://www.old.example/show.php?id=1', chunked(gzipSync(page('/go?to=ad'))), {
          headers: { ...HTML, 'Transfer-Encoding': 'chunked', 'Content-Encoding': 'gzip' },
        }),
        response('http://www.old.example/go?to=ad', '', {
          status: 302,
          headers: { Location: '//cdn.example/ad.swf' },
        }),
        response('http://cdn.example/ad.swf', loading('http://old.example/get.php?part=2&rnd=0.77')),
        response('http://www.old.example/get.php?part=1&rnd=0.11', wrong),
        response('http://www.old.example/get.php?part=2&rnd=0.12', drawing),
      ]),
    },
    source: 'crawl.warc.gz',
    page: 'www.old.example/show.php@id=1.html',
  },
  'a WACZ with a revisit': {
    files: {
      'crawl.wacz': wacz(
        [
          response('https://old.example/', page('b.swf'), { headers: HTML }),
          response('https://old.example/b.swf', '', {
            type: 'revisit',
            warc: { 'WARC-Payload-Digest': 'sha1:A' },
          }),
        ],
        [response('https://old.example/a.swf', drawing, { warc: { 'WARC-Payload-Digest': 'sha1:A' } })],
      ),
    },
    source: 'crawl.wacz',
    page: 'old.example/index.html',
  },
  'a projector': { files: { 'Game.exe': projector(drawing) }, source: 'Game.exe', page: 'Game.swf.html' },
  'a site from under a sub-path': {
    files: {
      'index.html': page('/~name/shop/flash/presentor.swf'),
      'flash/presentor.swf': presentorMovie(),
      'contents.xml': bannerXml(['image', '/sites/all/themes/x/img/one.png']),
      'img/one.png': slide,
    },
    page: 'index.html',
  },
  'a wget mirror': {
    files: {
      'www.old.example/about': page('a.swf%3Fnext=http:%252F%252Fcdn.example%252Fb.swf%3Fv=2'),
      'www.old.example/a.swf?next=http:%2F%2Fcdn.example%2Fb.swf?v=2': loadingNext,
      'cdn.example/b.swf@v=1': wrong,
      'cdn.example/b.swf@v=2': drawing,
    },
    page: 'www.old.example/about.html',
  },
  'an HTTrack mirror': {
    files: {
      'index.html': '<html><a href="www.old.example/index.html">The site</a>',
      'www.old.example/index.html': page('../img.old.example/a1f2e.swf?clickTAG=x'),
      'img.old.example/a1f2e.swf': loading('/flash/b.swf'),
      'www.old.example/flash/b.swf': drawing,
    },
    page: 'www.old.example/index.html',
  },
  'a Wayback download': {
    files: {
      'web.archive.org/web/20090101000000/http:/old.example/index.html': waybackPage(
        '/web/20090101000000oe_/http://old.example/a.swf',
      ),
      'web.archive.org/web/20090202000000oe_/http:/old.example/a.swf': loading('b.swf'),
      'web.archive.org/web/20090303000000/http:/old.example/b.swf': drawing,
    },
    page: 'old.example/index.html',
  },
  'a page that a browser saved': {
    files: {
      'Our shop.html': page('http://old.example/flash/a.swf'),
      'Our shop_files/a.swf': loading('parts/b.swf'),
      'Our shop_files/b.swf': drawing,
    },
    page: 'Our shop.html',
  },
  'a zip with CP866 names': {
    files: {
      'old.zip': legacyZip(
        { 'index.html': iconv.encode(page('ролики/шапка.swf'), 'win1251'), 'ролики/шапка.swf': drawing },
        'cp866',
      ),
    },
    source: 'old.zip',
    page: 'index.html',
  },
  'a UTF-8 page with no charset': {
    files: { 'index.html': page('顶部.swf'), '顶部.swf': drawing },
    page: 'index.html',
  },
};
