import fc from "fast-check";
import { ACCEPTED, type FunctionId } from "../../../src/cells/options/accepted";
import { trials } from "../../trials";
import { callsOf } from "./draws";
import { Watchdog } from "./watchdog";

/** This tells a hang from an answer on a busy machine. The benchmark holds the functions to their speed. */
const PATIENCE_MS = 20_000;

const [LOADER, WORKER] = [require.resolve("../../load-once"), require.resolve("./worker")].map((path) =>
  JSON.stringify(path),
);
const watchdog = new Watchdog(`require(${LOADER}).loadOnce(${WORKER})`);
afterAll(() => watchdog.stop());

test.each(Object.keys(ACCEPTED) as FunctionId[])(
  "%s answers or refuses on the edges of every range",
  async (id) => {
    let answers = 0;
    for (const args of fc.sample(callsOf(id), { seed: 100, numRuns: trials(400, 10_000) })) {
      const outcome = await watchdog.ask([id, args], PATIENCE_MS);
      if (outcome === "answered") answers++;
      else if (outcome !== "refused") throw new Error(`${id} ${JSON.stringify(args)} ${outcome}`);
    }
    expect(answers).toBeGreaterThan(20);
  },
  trials(120_000, 1_200_000),
);

test("the watchdog stops a call that never returns", async () => {
  expect(await new Watchdog("for (;;);").ask(null, 100)).toBe("hung");
});
