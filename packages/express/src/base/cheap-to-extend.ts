/** Node 24 has V8 13. */
const SHARES_HIDDEN_CLASSES = !(Number.parseInt(process.versions.v8) < 13);

/**
 * Express swaps the prototype of each request and response, after which older V8 builds a new
 * hidden class for every property that is added: ours would cost more than `res.format` does.
 * Removing a property and putting it back makes the object a plain table, which is cheap to add to.
 * Newer V8 shares those classes, and there a table is the slower.
 */
export function makeCheapToExtend<Target extends object>(target: Target, name: keyof Target): void {
  if (SHARES_HIDDEN_CLASSES || !Object.hasOwn(target, name)) return;
  const value = target[name];
  if (Reflect.deleteProperty(target, name)) target[name] = value;
}
