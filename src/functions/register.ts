import { CUSTOM_FUNCTIONS } from "./answer";

for (const [id, body] of Object.entries(CUSTOM_FUNCTIONS)) CustomFunctions.associate(id, body);
