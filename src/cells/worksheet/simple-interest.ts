import { addOnRate as trueRate, type AddOnTerms, ruleOf78 } from "../../engine/tables/rule-of-78";
import { simplePlan as planRows, type SimplePlanTerms } from "../../engine/tables/simple-interest";
import { grid } from "../grid";
import { fitted, KNOWN_LOAN, rowsOfLoan } from "../loan-terms";
import type { OptionArguments } from "../options/pairs";
import { readOptions, readTerms } from "../options/parse";
import type { Job } from "../pacing";
import { readCount, readRate } from "../read/number";
import { spillOf, type SpillTable, tableOf, type TableOptions } from "../table";
import type { Range, Spill } from "../values";

export function ruleOf78Table(terms: AddOnTerms): SpillTable {
  return tableOf(ruleOf78(terms), ["period", "payment", "interest", "principal", "balance", "rebate"]);
}

export function simplePlanTable(terms: SimplePlanTerms, hasParts = !terms.payments): SpillTable {
  const parts = hasParts ? (["capitalPart", "interestPart"] as const) : [];
  return tableOf(planRows(terms), ["period", "payment", "balance", ...parts]);
}

export function rule78(...args: unknown[]): Spill {
  const terms = readTerms<AddOnTerms & TableOptions>("RULE78", args, KNOWN_LOAN);
  return spillOf(ruleOf78Table(terms), terms);
}

export function* addonRate(rate: Range, nper: Range, args: OptionArguments): Job<Spill> {
  const { method } = readOptions<AddOnTerms>("ADDONRATE", args);
  const figure = (addOn: number, term: number): number => trueRate({ rate: addOn, nper: term, method });
  return yield* grid([rate, nper], { rate: readRate, nper: readCount }, { rows: rowsOfLoan, figure });
}

export function simplePlan(...args: unknown[]): Spill {
  const terms = readTerms<SimplePlanTerms & TableOptions>("SIMPLEPLAN", args, KNOWN_LOAN);
  return spillOf(simplePlanTable(fitted(terms, terms.nper)), terms);
}
