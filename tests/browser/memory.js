/** For `addInitScript`. Asking Chromium for the page's memories, by `Runtime.queryObjects`, crashes its renderer. */
export function watchWasmMemories() {
  const { instantiate } = WebAssembly;
  window.wasmMemories = new Set();
  WebAssembly.instantiate = async (...args) => {
    const made = await instantiate(...args);
    const { memory } = (made.instance ?? made).exports;
    if (memory) window.wasmMemories.add(memory);
    return made;
  };
}

/** What a page holds after a garbage collection: bytes of heap, of arrays and of wasm, and counts of the DOM. */
export async function memoryOf(session) {
  await session.send("HeapProfiler.collectGarbage");
  const { usedSize, backingStorageSize } = await session.send("Runtime.getHeapUsage");
  const { nodes, jsEventListeners } = await session.send("Memory.getDOMCounters");
  const expression = "[...window.wasmMemories].reduce((sum, memory) => sum + memory.buffer.byteLength, 0)";
  const { result } = await session.send("Runtime.evaluate", { expression });
  return { heap: usedSize, arrays: backingStorageSize, wasm: result.value, nodes, jsEventListeners };
}
