declare module "*.stache" {
  // The shape is the file's own, and `unknown` would make every use of it a cast.
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  const content: Record<string, any>;
  export default content;
}
