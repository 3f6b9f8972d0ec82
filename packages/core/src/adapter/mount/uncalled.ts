import { mistake } from '../../options/mistakes.js';

/** `more` is what came after the options. A framework passes its `next` last. */
export function checkWasCalled(name: string, more: readonly unknown[]): void {
  if (typeof more.at(-1) !== 'function') return;
  throw mistake(`${name} must be called. Write app.use(${name}()), and not app.use(${name}).`);
}
