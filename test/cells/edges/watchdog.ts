import { Worker } from "node:worker_threads";

/** Makes calls in a thread of their own, so that one which never returns can be stopped. */
export class Watchdog {
  private worker: Worker | undefined;

  constructor(private readonly script: string) {}

  /** The script's reply, or "hung" if none comes in time. */
  async ask(message: unknown, patienceMs: number): Promise<string> {
    const worker = (this.worker ??= new Worker(this.script, { eval: true }));
    let timer;
    const reply = await new Promise<string>((resolve) => {
      timer = setTimeout(resolve, patienceMs, "hung");
      worker.once("message", resolve).once("error", (error) => resolve(`died of ${error}`));
      worker.postMessage(message);
    });
    clearTimeout(timer);
    worker.removeAllListeners("error");
    if (/^(hung|died)/.test(reply)) await this.stop();
    return reply;
  }

  async stop(): Promise<void> {
    await this.worker?.terminate();
    this.worker = undefined;
  }
}
