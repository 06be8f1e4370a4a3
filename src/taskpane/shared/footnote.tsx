import type { PropsWithChildren, ReactElement } from "react";
import { Caption, InlineLink } from "./parts";

export function Footnote({ children }: PropsWithChildren): ReactElement {
  return (
    <Caption>
      {children} Loanplan calculates on this device and sends no data anywhere.{" "}
      <InlineLink href="help/index.html" target="_blank" rel="noopener">
        Help
      </InlineLink>
    </Caption>
  );
}
