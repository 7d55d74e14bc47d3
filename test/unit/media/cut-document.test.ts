import { expect, test } from 'vitest';
import { readDocument } from '../../../runtime/presentor/document/read-document.js';
import { cutDocument } from '../../../runtime/presentor/media/text-effects/cut-document.js';

const read = (source) => readDocument(new TextEncoder().encode(source), 'contents.xml');

const { model } = read(`<Contents note="a &amp; b">
  <ORDER>4,9</ORDER> <showrandom>true</showrandom> <maskwidth>700</maskwidth> <noalphais1>false</noalphais1>
  <buttonmenu type="2">true</buttonmenu> <addclock>true</addclock> <addmute>true</addmute>
  <preset nr="1"><delay>3</delay><startX>40</startX></preset>
  <texteffectpreset nr="2"><parameters>byword=true</parameters></texteffectpreset>
  <slide nr="4" duration="5"><slideitem filetype="image"><filename>a.jpg</filename></slideitem></slide>
  <slide nr="9" duration="5" bgcolor="0xFF0000" sound="song.mp3" fadeout="true">
    <slideitem filetype="image"><filename>b.jpg</filename></slideitem>
    <slideitem filetype="texteffect">
      <filename>effect_dna.swf</filename> <preset>1</preset> <texteffectpreset>2</texteffectpreset>
      <showtext intime="2"><![CDATA[Grüße & 007]]></showtext> <link>http://example.com/</link>
      <parameters variationname="Screw">dur=40</parameters>
    </slideitem>
  </slide>
</Contents>`);
const item = model.slides[1].items[1];

test('the cut keeps the settings, the presets and one item, and drops controls, sound and background', () => {
  const source = cutDocument(model, item);
  const { model: cut, diagnostics } = read(source);
  expect(diagnostics).toEqual([]);
  expect(cut.xml).toMatchObject({ name: 'Contents', attributes: [{ value: 'a & b' }] });
  const off = { value: false };
  expect(cut.base).toMatchObject({
    maskwidth: 700,
    noalphais1: false,
    showrandom: false,
    buttonmenu: off,
    addclock: off,
    addmute: off,
  });
  expect(cut.slides).toHaveLength(1);
  const [{ items, sound, attributes }] = cut.order;
  expect([sound, attributes.bgcolor, items.length]).toEqual([undefined, undefined, 1]);
  expect(items[0]).toMatchObject({
    effect: item.effect,
    points: item.points,
    link: undefined,
    nodes: { delay: 0 },
  });
  expect(source).toContain('<showtext intime="2"><![CDATA[Grüße & 007]]></showtext>');
});

test('another text keeps the attributes of the first, and stays text', () => {
  const [cut] = read(cutDocument(model, item, 'a < b & c')).model.order[0].items;
  expect([cut.effect.text, cut.nodes.showtext.intime]).toEqual(['a < b & c', 2]);
});
