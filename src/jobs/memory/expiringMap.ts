/** A map whose entries each have a time to live. `sweep` frees those that have expired. */
export class ExpiringMap<T> {
  private readonly entries = new Map<string, { value: T; until: number }>();

  get(key: string): T | undefined {
    return this.secondsLeft(key) > 0 ? this.entries.get(key)?.value : undefined;
  }

  set(key: string, value: T, seconds: number): void {
    this.entries.set(key, { value, until: Date.now() + 1000 * seconds });
  }

  delete(key: string): void {
    this.entries.delete(key);
  }

  secondsLeft(key: string): number {
    return ((this.entries.get(key)?.until ?? 0) - Date.now()) / 1000;
  }

  values(): T[] {
    this.sweep();
    return [...this.entries.values()].map(({ value }) => value);
  }

  sweep(): void {
    for (const key of this.entries.keys()) if (this.secondsLeft(key) <= 0) this.entries.delete(key);
  }
}
