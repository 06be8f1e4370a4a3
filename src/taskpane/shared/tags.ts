import { tokens, typographyStyles } from "@fluentui/react-components";
import { styled } from "./styles";

export const Tag = styled("span", {
  ...typographyStyles.caption1Strong,
  alignSelf: "start",
  padding: "2px 8px",
  borderRadius: tokens.borderRadiusCircular,
  textAlign: "center",
  whiteSpace: "nowrap",
  color: tokens.colorBrandForeground2,
  backgroundColor: tokens.colorBrandBackground2,
});

export const GoodTag = styled(Tag, {
  color: tokens.colorStatusSuccessForeground1,
  backgroundColor: tokens.colorStatusSuccessBackground1,
});

export const BadTag = styled(Tag, {
  color: tokens.colorNeutralForegroundStaticInverted,
  backgroundColor: tokens.colorStatusDangerBackground3,
});
