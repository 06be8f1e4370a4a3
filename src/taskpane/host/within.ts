/** The promise's result, or undefined if it takes longer than `milliseconds`. */
export function within<T>(milliseconds: number, promise: Promise<T>): Promise<T | undefined> {
  return Promise.race([promise, new Promise<undefined>((giveUp) => setTimeout(giveUp, milliseconds))]);
}
