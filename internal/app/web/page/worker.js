// Starts the Go program, which then takes the messages over. It comes compiled, as the first message.

importScripts("wasm_exec.js");

onmessage = async ({ data: program }) => {
  try {
    const go = new Go();
    go.exit = () => postMessage({ ended: true });
    await go.run(await WebAssembly.instantiate(program, go.importObject));
  } catch {
    postMessage({ ended: true });
  }
};
