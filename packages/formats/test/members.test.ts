import { setMember } from '../src/members';

test('gives the object that JSON.parse gives', () => {
  const keys = ['b', '1073741823', '1000', '0', '1a', '__proto__', 'toString', ''];
  const object = {};
  for (const key of keys) setMember(object, key, [key]);
  const parsed = JSON.parse(`{${keys.map((key) => `"${key}":["${key}"]`).join()}}`);
  expect(Object.keys(object)).toEqual(Object.keys(parsed));
  for (const key of keys) {
    expect(Object.getOwnPropertyDescriptor(object, key)).toEqual(
      Object.getOwnPropertyDescriptor(parsed, key),
    );
  }
  expect(Object.getPrototypeOf(object)).toBe(Object.prototype);
});
