import { expect, test } from 'vitest';
import {
  isPrintTrace,
  redirectPrintCalls,
} from '../../../runtime/emulator/extensions/printing/print-actions.js';

const changed = (script) => {
  const body = new Uint8Array(Buffer.from(script, 'latin1'));
  redirectPrintCalls({ tags: [{ code: 12, body }] });
  return Buffer.from(body).toString('latin1');
};

const GET_URL_2 = '\x9a\x01\0\0';
const POOL = '\x88\x15\0\x02\0this\0print:#bframe\0';

test('a print call is found with constant arguments, and through a constant pool', () => {
  expect(changed('\x83\x0f\0print:\0_level0\0')).toBe('\x83\x0f\0print:\0-level0\0');
  const pushes = '\x96\x04\0\x08\x01\x08\0\x1c';
  expect(changed(POOL + pushes + GET_URL_2)).toBe(`${POOL}${pushes}\x17\x4c\x21\x26`);
});

test('other requests and traces are left alone', () => {
  for (const script of [`${POOL}\x96\x04\0\x08\0\x08\0${GET_URL_2}`, '\x83\x13\0print:.swf\0_level0\0'])
    expect(changed(script)).toBe(script);
  expect(['print:', 'print:print:'].map(isPrintTrace)).toEqual([false, true]);
});
