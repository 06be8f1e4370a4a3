import { LOAN } from "./calls";

// In advance, 1,000 over four periods at 5% pays 268.58 on the first day. No rate makes that worth less.
test.each([
  ["KURSYIELD", (received) => LOAN.KURSYIELD(0.05, 4, 1000, received / 10, { type: 1 })],
  ["APR", (received) => LOAN.APR(0.05, 4, 1000, 1, { type: 1, upfrontFee: 1000 - received })],
  ["AMORTCOST", (received) => LOAN.AMORTCOST(0.05, 4, 1000, received, { type: 1 })],
])("%s finds no rate where the first day's payment exceeds what was received", (_, call) => {
  expect(() => call(268)).toThrow(expect.objectContaining({ kind: "noAnswer" }));
  expect(() => call(270)).not.toThrow();
});
