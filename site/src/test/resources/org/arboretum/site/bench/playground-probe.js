// Runs before the page's own scripts, and measures a playground from outside, so that it suits the release too.
(() => {
  const frame = () => new Promise(requestAnimationFrame);
  const pause = milliseconds => new Promise(done => setTimeout(done, milliseconds));
  const host = () => document.querySelector('fractal-tree');
  const part = selector => host().shadowRoot.querySelector(selector);
  const ready = () => new Promise(done => {
    const look = () => host()?.dataset.state === 'ready' && (watcher.disconnect(), done(performance.now()));
    const watcher = new MutationObserver(look);
    watcher.observe(document, {subtree: true, attributeFilter: ['data-state']});
    look();
  });
  const firstPicture = ready();

  let tasks = [];
  new PerformanceObserver(list => tasks.push(...list.getEntries())).observe({type: 'longtask'});
  const longestTask = async () => {
    await pause(50);
    return Math.max(0, ...tasks.splice(0).map(task => task.duration));
  };

  let painted = false;
  const put = CanvasRenderingContext2D.prototype.putImageData;
  CanvasRenderingContext2D.prototype.putImageData = function (...values) {
    painted ||= this.canvas.matches('.main > canvas');
    put.apply(this, values);
  };

  // Counts the frames that show a new picture, since two pictures within one frame are seen as one.
  const follow = async (milliseconds, move) => {
    let pictures = 0;
    const widths = [], start = performance.now();
    for (let step = 0; performance.now() < start + milliseconds; step++) {
      painted = false;
      move(step);
      await frame();
      await pause(0);
      pictures += painted;
      widths.push(part('.main > canvas').width);
    }
    return {rate: 1000 * pictures / (performance.now() - start), width: widths.sort((a, b) => a - b)[widths.length >> 1]};
  };

  const idle = async () => {
    await frame();
    await ready();
    await pause(300);
    while (part('[data-stale]')) await pause(50);
  };

  // Gives a function that moves the first slider of a continuous value by some steps, towards its farther end.
  const firstSlider = () => {
    const sliders = [...host().shadowRoot.querySelectorAll('details [type=range]')].filter(one => one.checkVisibility());
    const slider = sliders.find(one => (one.max - one.min) / one.step >= 60) ?? sliders[0];
    const direction = slider.value - slider.min > slider.max - slider.value ? -1 : 1;
    return (steps, event) => {
      slider.stepUp(steps * direction);
      slider.dispatchEvent(new Event(event));
    };
  };

  let strokeEnd;

  window.probe = {
    firstPicture: () => firstPicture,
    idle,
    longestTask,
    size: () => [part('.main > canvas').width, part('.main > canvas').height],

    // From setting a tree of another shape and seed, until its last pixel.
    async newTree(runs) {
      const times = [], text = host().tree, move = firstSlider();
      for (let run = 0; run < runs; run++) {
        await frame();
        const start = performance.now();
        move(1, 'input');
        host().tree = host().tree.replace(/seed=\d+/, 'seed=' + (101 + run));
        times.push(await ready() - start);
        await idle();
      }
      host().tree = text;
      await idle();
      return times.sort((a, b) => a - b)[runs >> 1];
    },

    // Moves the slider a step in every frame, to and fro.
    async drag(milliseconds) {
      const move = firstSlider();
      const result = await follow(milliseconds, step => move(step % 40 < 20 ? 1 : -1, 'input'));
      move(0, 'change');
      return result;
    },

    // Drags the picture sideways in every frame.
    async turn(milliseconds) {
      const point = (type, x) => part('.main > canvas').dispatchEvent(new PointerEvent(type, {pointerId: 1, clientX: x}));
      point('pointerdown', 0);
      const result = await follow(milliseconds, step => point('pointermove', 6 * (step + 1)));
      point('lostpointercapture', 0);
      return result;
    },

    async animate(milliseconds) {
      part('.player button').click();
      await follow(milliseconds, () => {});
    },

    async cutOut(base64) {
      const data = new DataTransfer();
      data.items.add(new File([Uint8Array.fromBase64(base64)], 'large.jpg', {type: 'image/jpeg'}));
      await pause(200);
      await longestTask();
      const start = performance.now();
      dispatchEvent(new DragEvent('drop', {dataTransfer: data}));
      while (!host().tree.includes('large-')) await pause(20);
      // A photo that needs a stroke ends in a request for one.
      while (host().dataset.state === 'drawing') await pause(5);
      return performance.now() - start;
    },

    // From lifting the pointer until a tree shows, rough or not. Places are shares of the photo.
    async stroke(places) {
      await pause(1500);
      const box = part('.sheet').getBoundingClientRect();
      const point = (type, at) => part('.easel').dispatchEvent(new PointerEvent(type,
          {pointerId: 1, clientX: box.x + places[at] * box.width, clientY: box.y + places[at + 1] * box.height}));
      for (let at = 0; at < places.length; at += 2) point(at ? 'pointermove' : 'pointerdown', at);
      part('.stand-in').removeAttribute('data-drawn');
      strokeEnd = performance.now();
      point('pointerup', places.length - 2);
      if (!/keep=0/.test(host().tree)) throw new Error('The stroke was not taken.');
      while (!part('.stand-in[data-drawn]') && host().dataset.state !== 'ready') {
        if (host().dataset.state === 'error') throw new Error('The stroke gave no tree.');
        await frame();
      }
      return performance.now() - strokeEnd;
    },

    sinceStroke: async () => await ready() - strokeEnd,
  };
})();
