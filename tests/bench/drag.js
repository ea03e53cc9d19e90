/**
 * Runs in a page. Moves a slider once a frame, and gives for each move the milliseconds from its `input` event until the
 * page is laid out and the canvases hold their pixels (`drawn`), and until the browser has painted the frame (`painted`).
 * The floor is the browser's own share: the same move with no solving, a blank chart and one changed number.
 */
export async function drag(root, { moves, isFloor = false }) {
  const slider = root.querySelector("[type=range]:not(.play-bar *)");
  const [low, high] = [Number(slider.min), Number(slider.max)];
  const contexts = [...root.querySelectorAll("canvas")].map((canvas) => canvas.getContext("2d"));
  const [times, { port1, port2 }] = [{ drawn: [], painted: [] }, new MessageChannel()];
  root.scrollIntoView();
  for (let i = 0; i < moves; i++) {
    await new Promise(requestAnimationFrame);
    slider.value = low + (high - low) * Math.abs(((i / 20) % 2) - 1);
    const start = performance.now();
    if (isFloor) {
      for (const context of contexts) context.fillRect(0, 0, 1e5, 1e5);
      root.querySelector(".slider [type=text]").value = slider.value;
    } else {
      slider.dispatchEvent(new Event("input"));
    }
    // uPlot and Epilab draw in microtasks, one of which may queue the next.
    for (let turn = 0; turn < 8; turn++) await undefined;
    root.getBoundingClientRect();
    // Copying a pixel out makes the browser carry out the drawing that it has only recorded.
    for (const context of contexts) context.getImageData(0, 0, 1, 1);
    times.drawn.push(performance.now() - start);
    // A message sent from within a frame arrives once that frame is painted.
    await new Promise((resolve) => {
      port1.onmessage = resolve;
      port2.postMessage(0);
    });
    times.painted.push(performance.now() - start);
  }
  return times;
}
