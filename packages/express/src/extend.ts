/** `express.request` or `express.response`, known by a method that they define. */
export function expressPrototypeOf<Target extends object>(
  target: Target,
  method: keyof Target,
): Target | undefined {
  let found: Target | undefined;
  for (let each: object | null = target; (each = Reflect.getPrototypeOf(each));) {
    if (Object.hasOwn(each, method)) found = each as Target;
  }
  return found;
}

const extended = new WeakSet();
const inheritsMethods = new WeakSet();

/**
 * Gives a request or a response methods, through Express's own prototype. That of the application
 * would not do: a request loses it inside a sub-application that a router holds. Other requests
 * see no change, since the methods exist only where `isMounted` holds.
 */
export function extend<Target extends object>(
  target: Target,
  knownMethod: keyof Target,
  methods: Readonly<Record<string, unknown>>,
  isMounted: (target: Target) => boolean,
): void {
  const ofApplication = Reflect.getPrototypeOf(target) ?? target;
  if (inheritsMethods.has(ofApplication)) return;
  const prototype = expressPrototypeOf(target, knownMethod);
  if (prototype && !extended.has(prototype)) {
    extended.add(prototype);
    for (const [name, method] of Object.entries(methods)) lend(prototype, name, method, isMounted);
  }
  // A mock has no such prototype, and an application's own may have something of the same name.
  const hidden = Object.keys(methods).filter((name) => Reflect.get(target, name) !== methods[name]);
  for (const name of hidden) Reflect.set(target, name, methods[name]);
  if (hidden.length === 0) inheritsMethods.add(ofApplication);
}

function lend<Target extends object>(
  prototype: Target,
  name: string,
  method: unknown,
  isMounted: (target: Target) => boolean,
): void {
  const before = Object.create(
    Reflect.getPrototypeOf(prototype),
    Object.getOwnPropertyDescriptors(prototype),
  ) as object;
  Object.defineProperty(prototype, name, {
    configurable: true,
    get(this: Target): unknown {
      return isMounted(this) ? method : Reflect.get(before, name, this);
    },
    set(this: Target, value: unknown) {
      Object.defineProperty(this, name, { value, writable: true, configurable: true });
    },
  });
}
