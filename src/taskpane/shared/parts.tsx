import { Button, type ButtonProps, Link, tokens, typographyStyles } from "@fluentui/react-components";
import type { ComponentProps, PropsWithChildren, ReactElement } from "react";
import { styled } from "./styles";

export const STACK = { display: "flex", flexDirection: "column", rowGap: "12px", minWidth: 0 } as const;
export const CAPTION = { ...typographyStyles.caption1, margin: "0", color: tokens.colorNeutralForeground3 };

export const Heading = styled("h2", { ...typographyStyles.body1Strong, margin: 0 });
export const Caption = styled("p", CAPTION);
export const InlineCaption = styled("span", CAPTION);
export const Stack = styled("div", STACK);
export const Row = styled("div", { display: "flex", flexWrap: "wrap", alignItems: "center", gap: "8px" });

const Scroller = styled("div", {
  position: "relative",
  height: "100%",
  boxSizing: "border-box",
  overflowY: "auto",
  padding: "16px max(16px, 50% - 400px)",
});

/** A scrolling page whose one column stays readable in a wide window. */
export function Page({ children }: PropsWithChildren): ReactElement {
  return (
    <Scroller>
      <Stack>{children}</Stack>
    </Scroller>
  );
}

export function SmallButton(props: ButtonProps): ReactElement {
  return <Button size="small" {...props} />;
}

/** The choices of a Select, as pairs of a value and its label. */
export function Options({ of }: { of: readonly [value: string | number, label: string][] }): ReactElement[] {
  return of.map(([value, label]) => (
    <option key={value} value={value}>
      {label}
    </option>
  ));
}

/** A link in the type of the sentence that holds it. */
export function InlineLink(props: ComponentProps<typeof Link>): ReactElement {
  return <Link inline style={{ font: "inherit" }} {...props} />;
}
