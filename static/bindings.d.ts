// What the loaders use of the code that wasm-bindgen writes.
type Loader = (options: { module_or_path: string | Uint8Array }) => Promise<unknown>;
declare const __wbg_init: Loader;
declare const wasm_bindgen: Loader & { serve(port: MessagePort): void };
