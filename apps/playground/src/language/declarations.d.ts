declare module "virtual:declarations" {
  const files: Record<string, string>;
  export default files;
}
