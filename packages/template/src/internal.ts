// What helmgen's own packages share. It is no public API: programs must not import it.

export {
  DATA_KEY,
  DNS_LABEL,
  DNS_SUBDOMAIN,
  isValidName,
  LABEL_VALUE,
  type NameSyntax,
  PORT_NAME,
} from "./kubernetes/names.js";
export { checkPattern } from "./values/patterns.js";
