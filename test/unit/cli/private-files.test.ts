import { existsSync, readdirSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect } from 'vitest';
import { zip } from './support/containers.js';
import { movie } from './support/movies.js';
import { opened } from './support/opened.js';
import { brief, test } from './support/workspace-test.js';

const named = (names) => Object.fromEntries(names.split(' ').map((name) => [name, 'secret']));

const PRIVATE = {
  ...named(
    'wp-config.php backup.sql db/Backup.SQL.gz .htpasswd .htaccess .env app/.env.local web.config site.mdb',
  ),
  ...named(
    'error_log logs/access.log.2.gz img/WS_FTP.LOG .ssh/known_hosts mail/a.example/cur/1234567890.M1 a.eml app.py',
  ),
  'index.php': '<html><body><?php echo $a ?></body></html>',
  'config.php.bak': '\n\n<? $password = 1;',
  'config.inc~': '<?php $password = 1;',
  'db.txt': '<?php $password = 1;',
  'default.aspx': Buffer.from('\ufeff<%@ Page %>', 'utf16le'),
  'cgi-bin/form.cgi': '#!/usr/bin/perl',
  'nightly.gz': gzipSync('-- MySQL dump 10.13'),
  'logs/a.example-Jun-2009.gz': gzipSync('192.0.2.1 - - [01/Jun/2009:12:00:00 +0000] "GET / HTTP/1.1"'),
  'passwords.txt': '',
  '_vti_pvt/service.pwd': '',
  'server.txt': '-----BEGIN RSA PRIVATE KEY-----',
  inbox: 'From a@example.com Mon Jun  1 12:00:00 2009\n',
  'old.zip': zip({ 'site/.env': 'secret' }),
};
const PUBLIC = {
  ...named(
    'blog.html catalog.txt changelog.txt mail/new/index.html logs/log.gif env.js config.xml wp-config-guide.html',
  ),
  'saved.php': '<html><script type="text/template"><%= a %></script></html>',
  'gallery.php': '<?xml version="1.0"?><gallery/>',
  'talk.key': zip({ 'index.apxl': '' }),
  '_vti_cnf/a.aspx.cs': 'vti_encoding:SR|utf8-nl',
  'count.cgi': 'count=12',
  'banner.php': movie(),
  'photos.zip': zip({ 'a.jpg': '' }),
};

test('private files are left out and listed, and what a visitor saw stays', async ({ workspace }) => {
  const { paths, codes, find } = await opened(workspace, { ...PRIVATE, ...PUBLIC });
  expect(paths).toEqual(Object.keys(PUBLIC).sort());
  expect(codes().filter((line) => line.endsWith('private-file'))).toEqual(
    Object.keys(PRIVATE)
      .map((path) => `${path} private-file`)
      .sort(),
  );
  expect(find('index.php')).toBe('index.php');
});

test('a container with private files is left out, and its Flash is not', async ({ workspace }) => {
  const { paths } = await opened(workspace, {
    'a.zip': zip({ 'in.zip': zip({ 'ad.swf': movie(), 'backup.sql': '' }) }),
  });
  expect(paths).toEqual(['a/in/ad.swf']);
});

test('templates that embed Flash are named, with the line to add', async ({ workspace }) => {
  workspace.write('site', {
    'wp-content/themes/a/header.php': '<head>\n<?php wp_head() ?>\n<embed src="<?php echo $dir ?>/top.swf">',
    'wp-content/themes/a/footer.php': '<?php $types = array("a.swf");',
    'wp-includes/media.php': '<?php echo \'<embed src="a.swf">\';',
  });
  const { problems } = JSON.parse((await workspace.run('check', 'site', '--json')).stdout);
  expect(problems.filter(({ code }) => code === 'flash-in-template')).toMatchObject([
    {
      file: 'wp-content/themes/a/header.php',
      line: 3,
      cure: expect.stringContaining('<script src="/afterflash.js"></script>'),
    },
  ]);
});

test('--keep-private keeps them, and a later run warns of them and deletes nothing', async ({
  workspace,
}) => {
  workspace.write('site', { 'a.swf': movie(), '.env': 'secret' });
  await workspace.run('migrate', 'site', 'clean');
  expect(existsSync(workspace.path('clean/.env'))).toBe(false);
  await workspace.run('migrate', 'site', 'out', '--keep-private');
  await workspace.run('migrate', 'site', 'out');
  expect(workspace.read('out/.env')).toBe('secret');
  expect(brief(workspace.report())).toEqual([
    '.env warning private-file',
    '.env warning private-file-in-out',
  ]);
});

test('a migrated archive that holds them loses them when it is migrated again', async ({ workspace }) => {
  workspace.write('site', { 'a.swf': movie(), '.env': 'secret', 'old.zip': PRIVATE['old.zip'] });
  await workspace.run('migrate', 'site', 'out', '--keep-private');
  await workspace.run('migrate', 'out', 'again');
  expect(readdirSync(workspace.path('again')).filter((name) => !name.startsWith('afterflash'))).toEqual([
    'a.swf',
    'a.swf.html',
  ]);
});

test('serve keeps them back too, even those that arrive later', async ({ workspace }) => {
  workspace.write('site', { 'old.zip': PRIVATE['old.zip'] });
  const [plain, keeping] = [
    await workspace.serve(['site', '--port', '0']),
    await workspace.serve(['site', '--port', '0', '--keep-private']),
  ];
  workspace.write('site', { '.env': 'secret' });
  for (const path of ['old.zip', '.ENV'])
    expect([(await fetch(plain + path)).status, (await fetch(keeping + path)).status]).toEqual([404, 200]);
});
