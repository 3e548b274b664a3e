// The declarations name these, which a program may have from the DOM library, from Node's types, or not at all. An
// empty interface merges with the real one where there is one.
// biome-ignore-all lint/suspicious/noEmptyInterface: see above
export {};

declare global {
  interface AbortSignal {}
  interface URL {}
  namespace WebAssembly {
    interface Module {}
  }
}
