// The package's library. Whatever is exported here can never be taken back, so add to it with care.

export { isoDate, serialDate } from "./dates/civil";
export { LoanError } from "./errors";
export { solve } from "./loan/post-loan";
export { datedSchedule, type DatedScheduleRow, schedule, type ScheduleRow } from "./loan/schedule";
export type { DatedLoanTerms, LoanTerms } from "./loan/terms";
export { type AddOnRow, type AddOnTerms, ruleOf78 } from "./plans/rule-of-78";
export { sinkingFund, type SinkingFundRow, type SinkingFundTerms } from "./plans/sinking-fund";
export { type DatedApr, datedApr, type DatedAprTerms, type DatedFlow } from "./valuation/dated-apr";
