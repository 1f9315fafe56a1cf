/** Whether Kubernetes tells `""` from null in the fields of this name. In most fields for a string it does not. */
export function isEmptyTextMeant(key: string): boolean {
  return /ClassName$|^(?:loadBalancerClass|pathType|volumeMode|timeZone|appProtocol)$/.test(key);
}
