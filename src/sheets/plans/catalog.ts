import { comparisonPlan } from "./kinds/comparison";
import { depreciationPlan } from "./kinds/depreciation";
import { grantPlan } from "./kinds/grant";
import { loanPlan } from "./kinds/loan";
import { portfolioPlan } from "./kinds/portfolio";
import { pricePlan } from "./kinds/price";
import { refinancingPlan } from "./kinds/refinancing";
import { ruleOf78Plan } from "./kinds/rule-of-78";
import { simpleInterestPlan } from "./kinds/simple-interest";
import { sinkingFundPlan } from "./kinds/sinking-fund";
import type { Plan } from "./plan";

/** In the order in which the pane offers them. */
export const PLANS: readonly Plan[] = [
  loanPlan,
  sinkingFundPlan,
  ruleOf78Plan,
  simpleInterestPlan,
  depreciationPlan,
  pricePlan,
  comparisonPlan,
  refinancingPlan,
  grantPlan,
  portfolioPlan,
];
