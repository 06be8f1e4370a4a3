import { Link } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { useSharedStyles } from "./styles";

export function Footnote({ children }: { children?: ReactNode }): ReactElement {
  return (
    <p className={useSharedStyles().note}>
      {children} Loanplan calculates on this device and sends no data anywhere.{" "}
      <Link inline href="help/index.html" target="_blank" rel="noopener" style={{ font: "inherit" }}>
        Help
      </Link>
    </p>
  );
}
