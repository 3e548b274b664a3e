/** The WebAssembly of wasm-bindings/decoders, in base64. As part of a script, it needs no loader of its own. */
declare const base64: string;
export default base64;
