// What a row's payment and principal say about its balance.

import type { Money } from "../exact/money";
import type { Entry, StatementRow } from "./charges";

/** Clears what doubles leave in a difference of amounts. */
export const tidy = (amount: number): number => Number(amount.toFixed(6));
const isNil = (amount: number): boolean => Math.abs(amount) < 5e-5;

/** A changed figure spoils two links between rows at most, so a lead of no more than that settles nothing. */
const CLEAR_LEAD = 2;

export type Amount = Exclude<keyof Entry, "date">;

export const has = (entries: Entry[], amount: Amount): boolean =>
  entries.some((row) => row[amount] !== undefined);

export function repaidIn({ principal, payment, interest }: Entry): number | undefined {
  return principal ?? (payment === undefined ? undefined : payment - (interest ?? 0));
}

/** The entries with the balance after each payment. Where the payments fit it either way, both are returned. */
export function withClosingBalances(entries: Entry[]): Entry[][] {
  const closed = (opens: "opening" | "balance"): Entry[] =>
    entries.map((entry, at) => {
      const balance = entries[at + 1]?.[opens] ?? tidy((entry[opens] ?? NaN) - (repaidIn(entry) ?? 0));
      return { ...entry, opening: entry[opens], balance: isNaN(balance) ? undefined : balance };
    });
  if (has(entries, "opening")) return [has(entries, "balance") ? entries : closed("opening")];
  if (!has(entries, "balance") || !(has(entries, "payment") || has(entries, "principal"))) return [entries];
  const links = (rows: Entry[]): number =>
    rows.filter((row, at) => isNil(fallIn(row, rows[at - 1]) - (repaidIn(row) ?? NaN))).length;
  const before = closed("balance");
  // The last row of `before` was made to follow, so it is no evidence.
  const lead = links(entries) - links(before.slice(0, -1));
  return Math.abs(lead) <= CLEAR_LEAD ? [entries, before] : [lead > 0 ? entries : before];
}

/** NaN if either balance is missing. */
export function fallIn({ balance = NaN }: Entry, above?: Pick<Entry, "balance">): number {
  return (above?.balance ?? NaN) - balance;
}

/** What each row's own figures say that it repaid. `pv` is the balance above the first. */
export function repayments(entries: Entry[], pv?: number): Pick<StatementRow, "repaid" | "unshared">[] {
  const [hasPayment, hasPrincipal] = [has(entries, "payment"), has(entries, "principal")];
  if (!hasPayment && !hasPrincipal) return [];
  // Interest that was charged, but neither paid nor added to the balance.
  let waiting = 0;
  let holdsFees = false;
  const rows = entries.map((entry, at) => {
    const { payment = 0, principal = 0, interest = 0, accrued, deferred = 0, opening } = entry;
    const { fee = 0, extra = 0, drawdown = 0 } = entry;
    const above: Omit<Entry, "date"> = entries[at - 1] ?? { balance: pv };
    const fall = fallIn(entry, above);
    if (isNaN(fall)) return { repaid: repaidIn(entry), unshared: 0 };
    const newlyDeferred = deferred - (above.deferred ?? 0);
    // Lenders differ on whether Payment and Principal take in what the other columns show.
    const asides = [0, fee, -extra, fee - extra, deferred, newlyDeferred, principal < 0 ? 0 : drawdown];
    const gapIf = (repaid: number): number =>
      asides.some((aside) => isNil(repaid - aside - fall)) ? 0 : repaid - fall;
    let byPayment = gapIf(payment - interest) && gapIf(payment - interest - waiting);
    holdsFees ||= fee !== 0 && isNil(payment - interest - fee - fall);
    if (byPayment && holdsFees) byPayment -= fee;
    const waits = isNil(fall) && payment < interest + waiting && !(hasPrincipal && payment);
    if (waits) [waiting, byPayment] = [waiting + interest - payment, 0];
    else if (gapIf(payment - interest)) waiting = 0;
    const gap = hasPrincipal && (principal || byPayment) ? gapIf(principal) : byPayment;
    const others = [
      hasPayment ? byPayment : 0,
      opening === undefined ? 0 : opening - (above.balance as number),
      accrued === undefined ? 0 : newlyDeferred - (accrued - interest),
    ];
    return { repaid: tidy(fall + gap), unshared: gap ? 0 : tidy(others.find((each) => !isNil(each)) ?? 0) };
  });
  // Beside a Principal that follows, payments that are mostly larger hold a charge which no column shows.
  const isHabit = rows.filter(({ unshared }) => unshared).length > Math.max(rows.length / 2, CLEAR_LEAD);
  return isHabit ? rows.map(({ repaid }) => ({ repaid })) : rows;
}

/** By how many units each row's balance exceeds what its figures make it. `missed` rows need not add up as well. */
export function gapsIn(rows: readonly StatementRow[], money: Money, missed = new Set<number>()): number[] {
  const gaps = rows.map(({ repaid = NaN, unshared = 0 }, at) => {
    const gap = repaid - fallIn(rows[at], rows[at - 1]) + (missed.has(at) ? 0 : unshared);
    return isNaN(gap) ? 0 : money.posted("statement", tidy(gap));
  });
  // A table that is rounded only for show is a cent out in many rows.
  const isForShow = gaps.filter((gap) => Math.abs(gap) === 1).length > 2;
  return gaps.map((gap) => (isForShow && Math.abs(gap) === 1 ? 0 : gap));
}

/** The rows with the interest and the balances that their other figures imply, where one figure stands alone. */
export function mended(rows: readonly StatementRow[], money: Money): StatementRow[] {
  const gaps = gapsIn(rows, money);
  return rows.map(({ date, interest, balance, unshared = 0 }, at) => ({
    date,
    interest: interest && tidy(interest + unshared),
    balance: balance && gaps[at] === -gaps[at + 1] ? tidy(balance - money.figure(gaps[at])) : balance,
  }));
}
