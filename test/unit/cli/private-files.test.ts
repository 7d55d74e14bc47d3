import { existsSync, readdirSync, symlinkSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect } from 'vitest';
import { tar, zip } from './support/containers.js';
import { abc, constantPool, doAction, movie } from './support/movies.js';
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
  ...named('.vscode/sftp.json WinSCP.ini wcx_ftp.ini _netrc prod.env db.sql.7z site.git/config'),
  'env.bak': 'APP_NAME=shop\nAPP_KEY=base64:abcdef\n',
  'conn.asp.bk': '<% conn.Open dsn %>',
  'page.php.bak1': '<p><?= $a ?>',
  'page.php_old_2': '<p><?= $a ?>',
  'history.zip': zip({ 'index.html': '', '.git/config': '' }),
  'site.jpg': zip({ 'a/ftp.cfg': 'host=ftp.example.com\npassword=hunter2' }),
  'notes.txt': Buffer.from('\ufeffServer: ftp.example.com\r\nPassword: hunter2\r\n', 'utf16le'),
  'app/etc/local.xml': '<db><host>localhost</host><password><![CDATA[hunter2]]></password></db>',
  'deploy.js': 'module.exports = { host: "example.com", password: "hunter2" };',
  'form.html': '<html><?php mysql_connect("localhost", "root", "hunter2"); ?></html>',
  'conn.htm': '<% conn.Open "Data Source=x;User ID=sa;Password=hunter2" %>',
  'app.ini': 'host = localhost\npassword = hunter2 ; since May',
  'hashes.xml': `<hash>$2y$10$${'a'.repeat(53)}</hash>`,
  'photo.png': 'x\n<?php echo 1;',
  'tables.txt': 'INSERT INTO people VALUES (1);',
  'bookmarks.gz': gzipSync('ftp://bob:hunter2@example.com/'),
  'admin/.htaccess': 'AuthType Basic\nRequire valid-user',
  'admin/index.html': '',
};
const PUBLIC = {
  ...named(
    'blog.html catalog.txt changelog.txt mail/new/index.html logs/log.gif env.js config.xml wp-config-guide.html',
  ),
  'saved.php': '<html><script type="text/template"><%= a %></script></html>',
  'gallery.php': '<?xml version="1.0"?><gallery/>',
  'talk.key': zip({ 'index.apxl': '' }),
  'dated.html': '<html><?php echo date("Y") ?></html>',
  'login.html': '<form>Server: <input name="user"> Password: <input type="password" value="abc"></form>',
  'upload/photo': Buffer.from('\xff\xd8\xff\xe0\0', 'latin1'),
  ...named('CNAME .well-known/security.txt robots.txt a.pdf a.woff a.flv a.swz'),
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

const ACCOUNT = '<config><user>bob</user><password>hunter2</password></config>';
const RAR = 'Rar!\x1a\x07\0';
const naming = (...strings) => movie({ tags: [doAction(constantPool(...strings))] });

test('other kinds are published only if the site uses them, and the rest are listed', async ({
  workspace,
}) => {
  const used = {
    'pages/index.html': `<embed src="../flash/a.swf" flashvars="list=lists%2Fone.json&amp;x=1"><p>Edit site.cfg</p>
      <a href="/files/Q&amp;A (1).xls">a</a><a href="../files/game.rar">b</a><a href="../ftp.cfg">c</a>
      <a href="../.env">d</a><script src="app.js"></script><link href="a.css">`,
    'pages/app.js': 'get("words.tsv"); get(lang + ".po"); site.cfg = 1;',
    'pages/a.css': 'b { behavior: url(fix.sct) }',
    'flash/a.swf': naming('news.xml', 'config.xml', 'data.txt', 'levels/', '.lvl', 'stage', '.xml', 'config'),
    'flash/b.swf': movie({ avm: 2, tags: [abc('maps/', 'http://old.example/~me/flash/model.bin?v=2')] }),
    'pages/config.xml': ACCOUNT,
    'pages/data.txt': '&user=bob&password=hunter2&',
    'pages/lists/one.json': '{"next": "two.list"}',
    'pages/stage12.xml': '<level><password>opensesame</password></level>',
    'flash/news.xml': '<?php header("Content-Type: text/xml") ?><news/>',
    'flash/de.xml': '<words><username>Name</username><password>Passwort</password></words>',
    ...named('pages/lists/two.list pages/words.tsv pages/de.po pages/fix.sct pages/levels/1/map flash/7.lvl'),
    ...named('flash/maps/north.map flash/model.bin'),
    'files/Q&A (1).xls': '',
    'files/game.rar': RAR,
  };
  const unused = {
    ...named('pages/site.cfg package.json people.csv Thumbs.db other/8.lvl .idea/a.xml pages/levels/1.bak'),
    ...named('customers.txt _vti_cnf/a.htm'),
    'backup.rar': RAR,
    'code.zip': zip({ 'Main.as': '' }),
    'todo.txt': 'the password is on the fridge',
    'hosting.txt': 'example.com\nbob\nhunter2',
    'access.htm': '<p>User: bob<br>Password: hunter2',
    'settings.js': 'var upload = { host: "example.com", password: "hunter2" };',
    'list.txt': 'a@example.com '.repeat(9),
    'build.xml': '<property file="package.json"/>'.concat('<!-- upload by ftp now -->'),
  };
  const secret = { 'ftp.cfg': ACCOUNT, '.env': '', 'shop/config.xml': ACCOUNT, 'pages/other.xml': ACCOUNT };
  const { paths, codes } = await opened(workspace, { ...used, ...unused, ...secret });
  expect(paths).toEqual(Object.keys(used).sort());
  const listed = (code) =>
    codes().flatMap((line) => (line.endsWith(code) ? line.slice(0, -code.length - 1) : []));
  expect(listed('held-back')).toEqual(Object.keys(unused).sort());
  expect(listed('private-file')).toEqual(Object.keys(secret).sort());
  expect(listed('published-password')).toEqual(['flash/news.xml', 'pages/config.xml', 'pages/data.txt']);
});

test('a link is as private as what it leads to', async ({ workspace }) => {
  workspace.write('site', {
    '.env': 'secret',
    '.git/HEAD': 'secret',
    '.git/a.txt': '',
    'a.cfg': '',
    'b.txt': '',
  });
  const links = {
    'env.txt': '.env',
    'head.txt': '.git/HEAD',
    docs: '.git',
    'a.txt': 'a.cfg',
    'c.txt': 'b.txt',
  };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, workspace.path('site', name));
  const { paths, codes } = await opened(workspace, {}, { source: '../site' });
  expect(paths).toEqual(['b.txt', 'c.txt']);
  expect(codes()).toContain('.git held-back');
  const held = tar({ '.env': 'secret', 'env.txt': { type: '1', link: '.env' } });
  expect((await opened(workspace, { held }, { source: 'held' })).paths).toEqual([]);
});

test('--publish releases a private file only by its whole path', async ({ workspace }) => {
  const files = named('a/one.dat a/.env a/b.sql b/two.Bin b/three.dat');
  const publish = ['a\\', '*.bin', './a/b.sql'];
  expect((await opened(workspace, files, { publish })).paths).toEqual(['a/b.sql', 'a/one.dat', 'b/two.Bin']);
  await expect(opened(workspace, files, { publish: ['c'] })).rejects.toThrow('--publish c fits no file');
});

test('a folder that changes while it is open is judged again', async ({ workspace }) => {
  workspace.write('site', { 'index.html': '', 'a.dat': '', 'a.txt': '', 'a.zip': zip({ 'a.jpg': '' }) });
  const { site } = await opened(workspace, {}, { source: '../site' });
  async function heldBack() {
    const now = await site.reread();
    const paths = [];
    for (const file of now.archive.list()) if (await now.isHeldBack(file)) paths.push(file.path);
    return paths;
  }
  expect(await heldBack()).toEqual(['a.dat']);
  workspace.write('site', {
    'index.html': '<a href="a.dat">',
    'a.txt': ACCOUNT,
    'a.zip': zip({ '.git/config': '' }),
    'b.dat': '',
    'b.gif': '',
  });
  expect(await heldBack()).toEqual(['a.txt', 'a.zip', 'b.dat']);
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
    '.nojekyll',
    'a.swf',
    'a.swf.html',
    'index.html',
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
