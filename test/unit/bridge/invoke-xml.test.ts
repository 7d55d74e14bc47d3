import fc from 'fast-check';
import { expect, it } from 'vitest';
import { toSource } from '../../../bridge/xml/call-function.js';
import { readInvocation } from '../../../bridge/xml/read.js';
import { invokeXml } from '../../../bridge/xml/write.js';

const text = fc.string({ unit: fc.constantFrom(...'<>&"\'\\ \r\n\0a中;#', '&amp;', ']]>') });
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(
      text,
      fc.integer(),
      fc.constantFrom(null, undefined, true, false, NaN, -Infinity, 0.5, new Date(7)),
    ),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(text, tie('value'), { maxKeys: 3, noNullPrototype: true }),
  ),
}));

it('reads back the XML that it writes', () => {
  fc.assert(
    fc.property(text, fc.array(value), (name, args) => {
      expect(readInvocation(invokeXml(name, 'xml', args))).toEqual({ name, returnType: 'xml', args });
    }),
    { seed: 6 },
  );
});

it('writes source that evaluates to the value', () => {
  fc.assert(
    fc.property(value, (sent) => void expect((0, eval)(toSource(sent))).toEqual(sent)),
    { seed: 6 },
  );
});

it('reads XML that a person has laid out', () => {
  const xml = `<?xml version="1.0"?>
    <invoke name='f'>
      <arguments>
        <string><![CDATA[<a>]]>&#65;&#x42;</string>
        <array><property id="2"> <null /> </property></array>
      </arguments>
    </invoke>`;
  expect(readInvocation(xml)).toEqual({
    name: 'f',
    returnType: 'xml',
    args: ['<a>AB', [undefined, undefined, null]],
  });
});

it.each([
  ['', 'holds no element'],
  ['<call name="f"/>', 'must be an <invoke>'],
  ['<invoke name="f"></other>', 'closes nothing'],
  ['<invoke name=f/>', 'character 0'],
  ['<invoke name="f"><arguments><thing/></arguments></invoke>', '<thing> is no value'],
  ['<invoke name="f"><arguments><array><property id="4000000000"/></array></arguments></invoke>', 'no index'],
])('refuses %j', (xml, reason) => expect(() => readInvocation(xml)).toThrow(reason));
