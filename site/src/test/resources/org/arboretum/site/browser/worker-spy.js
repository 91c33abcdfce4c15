// Runs before the page's own scripts. It notes which kind of worker answers, and lets a test disturb their answers.
(() => {
  Object.defineProperty(navigator, 'hardwareConcurrency', {value: 2});
  const sources = {}, makeAddress = URL.createObjectURL;
  URL.createObjectURL = blob => {
    const address = makeAddress(blob);
    blob.text().then(text => sources[address] = text);
    return address;
  };
  const spy = window.spy = {
    workers: [],
    // Each request that was answered, as its operation and its worker's way, such as "tiles by script blob".
    answered: [],
    living: () => spy.workers.filter(worker => !worker.ended),
    // Given each answer and the function that hands it to the page, with any changes.
    deliver: (answer, hand) => hand(),
    // Given each request; true swallows it.
    intercept: (request, worker) => false,
  };
  window.Worker = class extends Worker {
    constructor(address) {
      super(address);
      this.address = address;
      this.operations = {};
      spy.workers.push(this);
    }

    get way() {
      // Only the server sees which service such a worker chooses.
      if (this.address.includes('arboretum-worker.js')) return 'choice address';
      const wasm = /wasmGC|arboretum-wasm\.js\?v=\w+$/.test(sources[this.address] ?? this.address);
      return (wasm ? 'wasm' : 'script') + (this.address.startsWith('blob:') ? ' blob' : ' address');
    }

    set onmessage(listener) {
      super.onmessage = listener && (event => {
        const operation = this.operations[event.data.id];
        if (event.data.kind === 'done') spy.answered.push(operation + ' by ' + this.way);
        spy.deliver({operation, ...event.data}, changes => listener({data: {...event.data, ...changes}}));
      });
    }

    postMessage(request) {
      if (!/cancel|keep|forget/.test(request.kind)) this.operations[request.id] = request.kind;
      if (!spy.intercept(request, this)) super.postMessage(request);
    }

    terminate() {
      this.ended = true;
      super.terminate();
    }
  };
})();
