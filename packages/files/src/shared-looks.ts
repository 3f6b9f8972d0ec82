interface Look<Value> {
  readonly result: Promise<Value>;
  /** For those who asked after it began. */
  next?: Promise<Value>;
}

/**
 * Lets requests that come together share a look at the disk. For each key one look runs, and at
 * most one waits. Nobody is given a look that began before they asked, so no change is missed.
 */
export class SharedLooks<Value> {
  private readonly running = new Map<string, Look<Value>>();

  at(key: string, look: () => Promise<Value>): Promise<Value> {
    const running = this.running.get(key);
    if (running === undefined) return this.start(key, look);
    const again = (): Promise<Value> => this.running.get(key)?.result ?? this.start(key, look);
    return (running.next ??= running.result.then(again, again));
  }

  private start(key: string, look: () => Promise<Value>): Promise<Value> {
    const result = look().finally(() => this.running.delete(key));
    this.running.set(key, { result });
    return result;
  }
}
