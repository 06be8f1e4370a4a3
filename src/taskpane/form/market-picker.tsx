import { Field, Select } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { MARKET_PLANS, MARKETS } from "../../plans/markets";
import { Options } from "../shared/parts";
import { usePlan } from "../use-plan";
import { settingsText } from "./settings-text";

/** Sets the rare options as a market's lenders do, and says which. */
export function MarketPicker(): ReactElement | null {
  const { plan, market, settings, chooseMarket } = usePlan();
  if (!MARKET_PLANS.includes(plan.id)) return null;
  return (
    <Field label="Conventions" hint={market && settingsText(market, plan, settings)}>
      <Select name="market" value={market?.id ?? ""} onChange={(_, { value }) => chooseMarket(value)}>
        {!market && <option value="">As on the loaded sheet</option>}
        <Options of={MARKETS.map(({ id, name }) => [id, name])} />
      </Select>
    </Field>
  );
}
